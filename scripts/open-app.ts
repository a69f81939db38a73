import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from './browser';

export const VIEWPORT = { width: 1280, height: 720 };

/** Serves the built app, and lends a page of it in a fresh Chromium. Without a `profile` folder, all that the page stores is held in memory. */
export async function withApp<Result>(
  use: (page: Page) => Promise<Result>,
  browserArguments: string[] = [],
  profile?: string,
): Promise<Result> {
  const port = process.env.P300_TEST_PORT ?? '43003';
  const server = spawn(
    process.execPath,
    [`${process.env.P300_TEST_DIST ?? 'dist'}/cli/main.js`, '--no-open', '--port', port],
    { stdio: ['ignore', 'pipe', 'inherit'] },
  );
  await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('The app did not start. Run npm run build first.');
  const options = launchOptions();
  const launch = { ...options, args: [...(options.args ?? []), ...browserArguments] };
  const window = { viewport: VIEWPORT, baseURL: `http://127.0.0.1:${port}` };
  const browser = await (profile
    ? chromium.launchPersistentContext(profile, { ...launch, ...window, serviceWorkers: 'block' })
    : chromium.launch(launch));
  try {
    return await use(await browser.newPage(profile ? undefined : window));
  } finally {
    await browser.close();
    server.kill();
  }
}
