import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import type { Waveform } from './board';
import type { emulators } from './index';

type Emulators = typeof emulators;
type Options<Kind extends keyof Emulators> = Omit<Parameters<Emulators[Kind]>[0], 'signal'> & {
  /** A row of µV for each input, played over and over; or a function, which runs in the page and closes over nothing. */
  signal: ArrayLike<number>[] | Waveform;
};

let bundled: Promise<string>;

async function bundle() {
  const lib = {
    entry: fileURLToPath(new URL('index.ts', import.meta.url)),
    name: 'bundle',
    formats: ['iife' as const],
  };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  return output[0].code;
}

/**
 * Puts an emulated device in every document that the page loads from now on. The result has the emulator's controls,
 * each of which returns a promise: `await device.unplug()`. In the page they are at `window.emulator`.
 */
export async function installEmulator<Kind extends keyof Emulators>(page: Page, kind: Kind, options: Options<Kind>) {
  bundled ??= bundle();
  const { signal, ...rest } = options;
  const source =
    typeof signal === 'function' ? signal : `bundle.playing(${JSON.stringify(signal.map((row) => Array.from(row)))})`;
  const install = `window.emulator = bundle.emulators.${kind}({ ...${JSON.stringify(rest)}, signal: ${source} });`;
  await page.addInitScript({ content: `(() => { ${await bundled}\n${install} })()` });

  const call = (name, values) => page.evaluate(([name, values]) => window.emulator[name](...values), [name, values]);
  const remote = (_, name) => (name === 'then' ? undefined : (...values) => call(name, values));
  return new Proxy({}, { get: remote }) as ReturnType<Emulators[Kind]>;
}
