// Installs the committed HEAD outside the checkout from a package and from git, and uses what was installed.
// Run it on Linux or macOS, after `npm ci`.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { withInputMetadata } from './face-model/metadata';

const FIRST_PORT = Number(process.env.P300_TEST_PORT ?? 43004);
const GIT_URL = `git+${pathToFileURL(resolve('.'))}`;
const PROGRAMME = {
  version: 1,
  name: 'Short',
  practice: false,
  blocks: [{ game: 'anispell', rounds: 3, settings: { repetitions: 10 } }],
};
const MODEL = withInputMetadata(
  readFileSync('node_modules/@mediapipe/face_detection/face_detection_short_range.tflite'),
);

const top = mkdtempSync(join(tmpdir(), 'p300-install-'));
// Under `npx`, these would lead npm and the installed program back to the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(INIT_CWD|npm_(package_|command|config_(local_|global_)?prefix))/.test(name),
  ),
);
env.PATH = [top, ...(env.PATH ?? '').split(delimiter).filter((path) => !path.includes('node_modules'))].join(delimiter);
Object.assign(env, { XDG_CONFIG_HOME: top, P300_LIBLSL: join(top, 'none.so') });
for (const opener of ['xdg-open', 'open'])
  writeFileSync(join(top, opener), '#!/bin/sh\necho "$1" > opening && mv opening opened\n', { mode: 0o755 });

const run = async (cwd: string, program: string, ...words: string[]): Promise<string> =>
  (await promisify(execFile)(program, words, { cwd, env, maxBuffer: 1 << 26, timeout: 600_000 })).stdout;
const install = (cwd: string, ...words: string[]) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...words);

/** Each installs into a folder, and gives the command. */
const ways: Record<string, (folder: string) => Promise<string>> = {
  async 'npm pack, into a project'(folder) {
    const clone = join(folder, 'clone');
    await run(folder, 'git', 'clone', '--quiet', resolve('.'), clone);
    symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
    const [{ filename }] = JSON.parse(await run(clone, 'npm', 'pack', '--json', '--pack-destination', folder));
    rmSync(clone, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    await install(folder, `./${filename}`);
    return join(folder, 'node_modules/.bin/p300-classroom');
  },
  async 'git URL, global'(folder) {
    await install(folder, '--global', '--prefix', folder, GIT_URL);
    return join(folder, 'bin/p300-classroom');
  },
};

async function runsEveryCommand(folder: string, bin: string): Promise<void> {
  const ran: string[] = [];
  async function command(name: string, ...words: string[]) {
    ran.push(name);
    return JSON.parse(await run(folder, bin, name, ...words, '--json'));
  }
  writeFileSync(join(folder, 'short.json'), JSON.stringify(PROGRAMME));
  const { points } = await command('simulate', '--programme', 'short.json', '--seed', '1', '--out', 'session.zip');
  assert.ok(points > 0);
  assert.equal((await command('report', 'session.zip')).points, points);
  await command('export', 'session.zip', '--bids', 'bids');
  const header = readdirSync(join(folder, 'bids'), { recursive: true }).find((name) => name.endsWith('.vhdr'));
  const recording = join('bids', header);
  assert.ok((await command('inspect', recording)).channels.some(({ name }) => name === 'Pz'));
  await command('train', recording, '--decoder', 'pz-svm', '--channels', 'Pz', '--out', 'model.json');
  assert.ok((await command('score', recording, '--model', 'model.json')).groups.length > 0);
  assert.equal((await command('feedback', recording, '--channels', 'Pz')).runs.length, 1);
  await command('simulate', '--programme', 'short.json', '--seed', '1', '--sessions', '1', '--out', 'backup.zip');
  assert.equal((await command('records', 'backup.zip')).children[0].sessions, 1);

  const listed = (await run(folder, bin, '--help')).split('Commands:')[1].match(/(?<=^ {2})\w+/gm);
  assert.deepEqual([...new Set(ran), 'help'].sort(), listed.sort());
}

async function servesEveryFile(url: string): Promise<void> {
  const get = async (path: string) => Buffer.from(await (await fetch(url + path)).arrayBuffer());
  const { files } = JSON.parse(String(await get('sw.js')).match(/^const BUILD = (.*);/)[1]);
  for (const [path, hash] of Object.entries(files))
    assert.equal(
      `sha256-${createHash('sha256')
        .update(await get(path))
        .digest('base64')}`,
      hash,
      path,
    );

  const fileLike = (pattern: RegExp) => get(Object.keys(files).find((path) => pattern.test(path)));
  assert.ok((await get('')).includes('id="app"'));
  assert.ok(WebAssembly.validate(await fileLike(/\.wasm$/)), 'The tracking wasm is whole');
  assert.ok(
    (await fileLike(/face\.worker/)).includes(Buffer.from(MODEL).toString('base64')),
    'The face model is there',
  );
  for (const name of ['three', '@mediapipe/tasks-vision', '@fontsource/andika', '@iconify-json/noto'])
    assert.ok((await get('licences.txt')).includes(`== ${name} `), `The licence of ${name} is there`);
}

async function serves(folder: string, bin: string, port: number): Promise<void> {
  const flags = ['--json', '--port', String(port), '--lsl', '--lan', '--lan-address', '127.0.0.1'];
  const server = spawn(bin, flags, {
    cwd: folder,
    env: { ...env, XDG_CONFIG_HOME: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const { url, headset, warnings } = JSON.parse(printed);
    assert.equal(headset.length, 1);
    // The bridge got as far as looking for liblsl, so koffi came with the package.
    assert.match(warnings.join(), /none\.so/);
    await servesEveryFile(url);
    await assert.rejects(run(folder, bin, '--no-open', '--port', String(port)), new RegExp(`Port ${port} is in use`));
    for (let tries = 0; tries < 600 && !existsSync(join(folder, 'opened')); tries++) await pause(100);
    assert.equal(readFileSync(join(folder, 'opened'), 'utf8').trim(), url);
  } finally {
    server.kill();
  }
}

const passed = await Promise.all(
  Object.entries(ways).map(async ([name, installInto], index) => {
    const folder = join(top, String(index));
    mkdirSync(folder);
    try {
      const bin = await installInto(folder);
      await runsEveryCommand(folder, bin);
      await serves(folder, bin, FIRST_PORT + 2 * index);
      console.log(`ok      ${name}`);
      return true;
    } catch (error) {
      console.error(`FAILED  ${name}\n`, error);
      return false;
    }
  }),
);
rmSync(top, { recursive: true });
const failed = passed.filter((ok) => !ok).length;
console.log(`install: ${passed.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
