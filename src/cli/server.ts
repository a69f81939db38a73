import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import { InputError } from '../common/input-error';
import { RELAY_PATH } from '../session/link/relay-messages';
import { text } from '../text';
import { answer } from './answer';
import { appFiles } from './app-files';
import { printResult } from './output';
import { isOurHost, isOurPage, refuseUpgrade } from './own-page';
import { addressesOf, createHeadsetServer, EVERY_ADDRESS, type HeadsetPlace } from './pairing/headset-server';
import { createRelay } from './pairing/relay';

const HOST = '127.0.0.1';
// This file is built into dist/cli/assets/.
const APP = fileURLToPath(new URL(/* @vite-ignore */ '../../app', import.meta.url));

interface ServeOptions {
  port: number;
  open: boolean;
  lsl?: boolean;
  lan?: boolean;
  lanAddress?: string;
  usb?: boolean;
  headsetPort?: number;
  json?: boolean;
}

const listen = (server: Server, address: string, port: number, explain: (code: string) => string): Promise<void> =>
  new Promise((resolve, reject) => {
    server.on('error', ({ code = '' }: NodeJS.ErrnoException) => reject(new InputError(explain(code))));
    server.listen(port, address, resolve);
  });

function headsetPlace({ port, lan, lanAddress, usb, headsetPort }: ServeOptions): HeadsetPlace | null {
  const words = text.sessions.serve;
  if (lanAddress && !lan) throw new InputError(words.needs('--lan-address', '--lan'));
  if (headsetPort && !lan && !usb) throw new InputError(words.needs('--headset-port', '--lan'));
  if (!lan && !usb) return null;
  const own = headsetPort ?? port + 1;
  if (own === port || own > 65535) throw new InputError(words.noHeadsetPort);
  return { address: lan ? (lanAddress ?? EVERY_ADDRESS) : HOST, port: own, secure: Boolean(lan) };
}

/** The bridge answers every upgrade of its server, so it gets one of its own that never listens. */
async function startBridge(warn: (warning: string) => void): Promise<Server | null> {
  const server = createServer();
  try {
    await (await import('./bridge/bridge')).attachBridge(server);
    return server;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error.message);
    return null;
  }
}

export async function serve(options: ServeOptions): Promise<void> {
  const words = text.sessions.serve;
  const { port } = options;
  const place = headsetPlace(options);
  if (!existsSync(APP)) throw new InputError(words.notBuilt);
  const files = appFiles(APP);
  const warnings: string[] = [];
  const warn = (warning: string): number => warnings.push(warning);
  const relay = createRelay(place && (() => addressesOf(place)));
  let bridge: Server | null = null;

  const server = answer(
    createServer(),
    (request, response) =>
      isOurHost(request) ? files(request, response) : response.writeHead(403).end(words.foreignHost),
    (request, socket, head) => {
      if (request.url === RELAY_PATH && isOurPage(request)) relay.station(request, socket, head);
      else if (!bridge?.emit('upgrade', request, socket, head)) refuseUpgrade(socket);
    },
  );
  await listen(server, HOST, port, (code) =>
    code === 'EADDRINUSE' ? words.busy(port) : words.cannotListen(port, code),
  );
  try {
    if (place) {
      const forHeadset = await createHeadsetServer(place, { files, relay, warn });
      await listen(forHeadset, place.address, place.port, (code) =>
        words.cannotListenForHeadset(place.address, place.port, code),
      );
    }
  } catch (error) {
    server.close();
    throw error;
  }
  if (options.lsl) bridge = await startBridge(warn);

  const url = `http://${HOST}:${port}/`;
  const headset = place ? addressesOf(place) : undefined;
  printResult(options, { url, headset, warnings }, () => [
    words.running(url),
    ...(headset ? [words.headsetAt(headset)] : []),
  ]);
  // Where no browser can be opened, the printed address is enough.
  if (options.open) await import('open').then(({ default: open }) => open(url)).catch(() => {});
}
