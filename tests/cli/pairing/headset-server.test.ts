import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { answer } from '../../../src/cli/answer';
import { appFiles } from '../../../src/cli/app-files';
import { keptCertificate } from '../../../src/cli/pairing/certificate';
import { createHeadsetServer } from '../../../src/cli/pairing/headset-server';
import { createRelay } from '../../../src/cli/pairing/relay';

const PAGE = '0123456789'.repeat(10);
const heard = async (socket) => JSON.parse((await once(socket, 'message'))[0]);

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return server.address().port;
}

/** A headset's server of our own on loopback, with an app of two files. */
async function start(secure, files = undefined) {
  const folder = mkdtempSync(join(tmpdir(), 'p300-headset-'));
  vi.stubEnv('XDG_CONFIG_HOME', folder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  for (const name of ['a.txt', 'b.txt']) writeFileSync(join(folder, name), PAGE);
  const relay = createRelay(() => []);
  const parts = { files: files ?? appFiles(folder), relay, warn() {} };
  const server = await createHeadsetServer({ address: '127.0.0.1', port: 0, secure }, parts);
  const port = await listening(server);
  const trust = secure ? { ca: await keptCertificate(parts.warn), servername: 'localhost' } : {};
  const origin = `${secure ? 'https' : 'http'}://127.0.0.1:${port}`;

  async function get(path, headers = {}) {
    const [response] = await once(
      (secure ? https : http).get(origin + path, { agent: false, headers, ...trust }),
      'response',
    );
    return [response.statusCode, (await response.toArray()).join('')];
  }
  async function headset(greeting) {
    const socket = new WebSocket(`${origin}/pairing`, { origin, ...trust });
    await once(socket, 'open');
    socket.send(JSON.stringify(greeting));
    return { socket, ...(await heard(socket)) };
  }
  async function station() {
    const socket = new WebSocket(
      `ws://127.0.0.1:${await listening(answer(http.createServer(), () => {}, relay.station))}`,
    );
    return { socket, code: (await heard(socket)).status.code };
  }
  return { folder, server, port, get, headset, station };
}

describe.each([false, true])('over HTTPS: %s', (secure) => {
  test('a range that makes no sense gets the whole file, and one that does gets its part', async () => {
    const { get } = await start(secure);
    for (const range of ['bytes=50-10', 'bytes=-5', 'bytes=0-0', `bytes=0-${'9'.repeat(30)}`, 'bytes=1-2,5-6', 'pages'])
      expect(await get('/a.txt', { range }), range).toEqual([200, PAGE]);
    expect(await get('/a.txt', { range: 'bytes=2-4' })).toEqual([206, '234']);
    expect(await get('/a.txt', { range: 'bytes=97-' })).toEqual([206, '789']);
    expect(await get('/a.txt', { range: 'bytes=500-' })).toEqual([416, '']);
  });

  test('idle connections neither cut the paired headset off, nor keep it out', async () => {
    const { server, port, get, headset, station } = await start(secure);
    const adult = await station();
    const first = await headset({ type: 'code', code: adult.code });
    let ended = 0;
    for (let count = 0; count < 100; count++) {
      connect(port, '127.0.0.1')
        .on('error', () => {})
        .on('close', () => ended++);
      await once(server, 'connection');
    }
    await vi.waitUntil(() => ended === 100 - 63, 30_000);
    adult.socket.send(JSON.stringify({ type: 'session-over' }));
    expect(await heard(first.socket)).toEqual({ type: 'session-over' });
    expect(await get('/a.txt')).toEqual([200, PAGE]);
    expect((await headset({ type: 'token', token: first.token })).type).toBe('paired');
  });
});

test('a file that has gone since the start ends only its own connection', async () => {
  const { folder, get } = await start(false);
  rmSync(join(folder, 'b.txt'));
  await expect(get('/b.txt')).rejects.toThrow();
  expect(await get('/a.txt')).toEqual([200, PAGE]);
});

test('so does any fault in an answer', async () => {
  const { get } = await start(false, () => {
    throw new Error();
  });
  await expect(get('/a.txt')).rejects.toThrow();
  expect(await get('/')).toEqual([302, '']);
});

test('requests that are sent without waiting are all answered', async () => {
  const { port } = await start(false);
  const request = (last) =>
    `GET /a.txt HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n${last ? 'Connection: close\r\n' : ''}\r\n`;
  const socket = connect(port, '127.0.0.1');
  socket.write(request(false).repeat(49) + request(true));
  expect((await socket.toArray()).join('').split(PAGE)).toHaveLength(51);
});
