import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { attachBridge } from '../../../src/cli/bridge/bridge';
import { inputsOf } from '../../../src/cli/bridge/channels';
import { usualPlaces } from '../../../src/cli/bridge/library';
import { serveLsl } from '../../../src/cli/bridge/socket';
import { emulatedLsl } from '../../support/emulators/lsl';

afterEach(() => void vi.unstubAllEnvs());

/** A server of our own on loopback, with an emulated stream. */
async function bridge(changes = {}) {
  const { lsl, controls } = emulatedLsl({ signal: () => [1, 2, 3, 4] });
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const stop = serveLsl(server, { ...lsl, ...changes });
  onTestFinished(() => {
    stop();
    server.close();
  });
  async function open(headers = {}, path = '/lsl') {
    const own = { Origin: `http://127.0.0.1:${port}` };
    const page = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers: { ...own, ...headers } });
    await once(page, 'open');
    return page;
  }
  return { port, open, controls };
}

async function ask(page, request) {
  page.send(JSON.stringify(request));
  return JSON.parse((await once(page, 'message'))[0]);
}

test('our own page lists the streams, by address or as localhost', async () => {
  const { port, open } = await bridge();
  for (const headers of [{}, { Host: `localhost:${port}`, Origin: `http://localhost:${port}` }])
    expect((await ask(await open(headers), { type: 'list' })).streams).toMatchObject([{ name: 'Amplifier' }]);
});

test("another site cannot read a child's EEG", async () => {
  const { port, open } = await bridge();
  for (const headers of [
    { Origin: 'https://other.example' },
    { Origin: 'null' },
    { Origin: '' },
    { Origin: `http://127.0.0.1:${port + 1}` },
    { Host: `other.example:${port}` },
    { Host: `other.example:${port}`, Origin: `http://other.example:${port}` },
  ])
    await expect(open(headers)).rejects.toThrow('403');
  await expect(open({}, '/other')).rejects.toThrow('403');
});

test.each(['not JSON', '{"type":"open"}', 'x'.repeat(20_000)])(
  'nonsense %# ends only its own connection',
  async (message) => {
    const { open } = await bridge();
    const [bad, good] = [await open(), await open()];
    bad.send(message);
    await once(bad, 'close');
    expect(await ask(good, { type: 'probe', sent: 5 })).toMatchObject({ type: 'probe', sent: 5 });
  },
);

test('closing the page lets go of the stream', async () => {
  const { open, controls } = await bridge();
  const page = await open();
  expect(await ask(page, { type: 'open', device: 'unknown' })).toEqual({ type: 'lost' });
  expect(await ask(page, { type: 'open', device: 'emulated-stream' })).toMatchObject({ type: 'opened', rate: 256 });
  page.close();
  await vi.waitUntil(() => !controls.isOpen(), 30_000);
});

test('however many streams pages ask for, few are opened at once, and one search serves them all', async () => {
  const waiting = { list: [], open: [] };
  const slow = (kind, result) => () => new Promise((resolve) => waiting[kind].push(() => resolve(result)));
  const { open } = await bridge({ list: slow('list', []), open: slow('open', null) });
  const pages = [await open(), await open()];
  for (const page of pages) {
    const heard = [];
    page.on('message', (data) => heard.push(JSON.parse(data).type));
    for (const type of [...Array(20).fill(['list', 'open']).flat(), 'probe'])
      page.send(JSON.stringify({ type, device: 'a', sent: 1 }));
    await vi.waitUntil(() => heard.includes('probe'), 30_000);
  }
  expect([waiting.list.length, waiting.open.length]).toEqual([1, 2]);
  for (const finish of waiting.open) finish();
  pages[0].send(JSON.stringify({ type: 'open', device: 'a' }));
  await vi.waitUntil(() => waiting.open.length === 3, 30_000);
});

test('without liblsl the message says how to get it', async () => {
  vi.stubEnv('P300_LIBLSL', 'no-such-library.so');
  await expect(attachBridge(createServer())).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(/no-such-library\.so.*sccn\/liblsl\/releases|npm install --include=optional/),
  });
});

test('on macOS liblsl is looked for where its installer and Homebrew put it', () => {
  expect(usualPlaces('darwin')).toEqual(
    expect.arrayContaining(['/Library/Frameworks/lsl.framework/lsl', '/opt/homebrew/Frameworks/lsl.framework/lsl']),
  );
});

test.each([
  ['microvolts', 'EEG', 1],
  ['µV', 'eeg', 1],
  ['', '', 1],
  ['mV', 'EOG', 1e3],
  ['Volts', 'EEG', 1e6],
  ['0', 'eeg', 1e6],
  ['-6', 'eeg', 1],
])('a channel in "%s" of type "%s" is an electrode, scaled by %d', (unit, type, scale) => {
  expect(inputsOf([{ label: 'Pz', unit, type }])).toEqual([{ name: 'Pz', electrode: true, scale }]);
});

test('triggers and sensors keep their values, and every channel gets a name of its own', () => {
  const channels = [
    { label: 'A', unit: '0', type: 'stim' },
    { label: 'A', unit: 'g', type: '' },
    { label: ' ', unit: '', type: 'Trigger' },
  ];
  expect(inputsOf(channels)).toEqual(['A', 'A-2', 'Ch3'].map((name) => ({ name, electrode: false, scale: 1 })));
});
