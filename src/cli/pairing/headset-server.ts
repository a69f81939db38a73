import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { networkInterfaces } from 'node:os';
import { RELAY_PATH } from '../../session/link/relay-messages';
import { answer } from '../answer';
import { isOurHost, isOurPage, refuseUpgrade } from '../own-page';
import { keptCertificate } from './certificate';
import { boundConnections } from './connections';
import type { Relay } from './relay';

export const EVERY_ADDRESS = '0.0.0.0';

/** Where to listen for a headset. Only loopback, which a USB cable reaches, may go without HTTPS. */
export interface HeadsetPlace {
  address: string;
  port: number;
  secure: boolean;
}

/** What to type into the headset. A computer's addresses change as it joins and leaves networks. */
export function addressesOf({ address, port, secure }: HeadsetPlace, interfaces = networkInterfaces): string[] {
  if (!secure) return [`http://localhost:${port}`];
  if (address !== EVERY_ADDRESS) return [`https://${address}:${port}`];
  return Object.values(interfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map((entry) => `https://${entry.address}:${port}`);
}

/** Serves the app's own files, opening on the stage, and the headset's side of the relay. Nothing else. */
export async function createHeadsetServer(
  { secure }: HeadsetPlace,
  parts: { files: RequestListener; relay: Relay; warn(warning: string): void },
): Promise<Server> {
  const respond: RequestListener = (request, response) => {
    if (!secure && !isOurHost(request)) response.writeHead(403).end();
    else if (request.url === '/') response.writeHead(302, { Location: '/index.html#stage' }).end();
    else parts.files(request, response);
  };
  // Over HTTPS, a foreign name that points here fails on the certificate.
  const isStagePage = (request: IncomingMessage): boolean =>
    secure ? request.headers.origin === `https://${request.headers.host}` : isOurPage(request);

  const pem = secure && (await keptCertificate(parts.warn));
  const server = pem ? createSecureServer({ key: pem, cert: pem }) : createServer();
  boundConnections(server, parts.relay.isHeadset);
  return answer(server, respond, (request, socket, head) =>
    request.url === RELAY_PATH && isStagePage(request)
      ? parts.relay.headset(request, socket, head)
      : refuseUpgrade(socket),
  );
}
