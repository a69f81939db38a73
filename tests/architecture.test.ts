import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test, vi } from 'vitest';

const files = ['src', 'scripts', 'bench'].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .map((path) => `${root}/${path.replaceAll('\\', '/')}`)
    .filter((path) => /\.tsx?$/.test(path)),
);

/** Every import, of types too, as [file, the file or package that it names]. */
const imports = files.flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:\bfrom |^import |\bimport\(|new URL\()'([^']+)'/gm)].map(([, name]) => {
    const path = posix.join(posix.dirname(file), name);
    const found = ['.ts', '.tsx', '/index.ts', ''].map((ending) => path + ending).find(existsSync);
    return [file, name.startsWith('.') && found ? found : name];
  }),
);
const importsOf = (from, to) => imports.filter(([file, imported]) => from.test(file) && to.test(imported));

test('no two folders import each other, at any depth', () => {
  const links = new Set(
    imports.flatMap((pair) => {
      const [from, to] = pair.map((path) => posix.dirname(path).split('/'));
      const depth = 1 + from.findIndex((part, index) => part !== to[index]);
      return depth > 0 && depth <= to.length ? [from, to].map((path) => path.slice(0, depth).join('/')).join(' ') : [];
    }),
  );
  expect(links).toContain('src/runtime src/session');
  expect([...links].filter((link) => links.has(link.split(' ').reverse().join(' ')))).toEqual([]);
});

test.each([
  ['bci imports no user text', /^src\/bci/, /^src\/(?!bci|common)/],
  ['runtime has no React', /^src\/runtime/, /^src\/(ui|console)|\.tsx$|^react|^@mantine|^@react-three/],
  ['ui knows no child, session or record', /^src\/ui/, /^src\/(console|session|records|runtime\/database)/],
  ["the clinician's pages need none of the assistant's", /^src\/console\/clinician/, /^src\/console\/assistant/],
  ['scripts need no benchmark', /^scripts/, /^bench/],
])('%s', (_, from, to) => {
  expect(importsOf(from, /./)).not.toEqual([]);
  expect(importsOf(from, to)).toEqual([]);
});

const readers = vi.hoisted(() => []);
vi.mock('../src/text', async (original) => {
  const real = await original();
  return {
    ...real,
    get text() {
      readers.push(new Error().stack.split('\n').slice(2, 5).join('\n'));
      return real.text;
    },
  };
});
vi.mock('virtual:pictures', () => ({}));

test('no module reads a word as it loads, so the language can change at any time', async () => {
  vi.stubGlobal('location', new URL('http://127.0.0.1/'));
  vi.stubGlobal('navigator', { userAgent: '' });
  const runsByItself = /\/main\.|\/program\.ts|worker\.ts|\.d\.ts|detector\.ts/;
  for (const file of files.filter((path) => path.startsWith('src') && !runsByItself.test(path)))
    await import(/* @vite-ignore */ `../${file}`);
  expect(readers).toEqual([]);
});
