import type { IncomingMessage, RequestListener, Server } from 'node:http';
import type { Duplex } from 'node:stream';

export type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

function orHangUp(request: IncomingMessage, act: () => void): void {
  try {
    act();
  } catch {
    request.socket.destroy();
  }
}

/** Has a server answer its requests and upgrades. A fault in one ends its connection, and never the program. */
export function answer(server: Server, respond: RequestListener, upgrade: Upgrade): Server {
  return server
    .on('request', (request, response) => {
      const act = (): void => orHangUp(request, () => respond(request, response));
      // Requests that are sent without waiting take turns, so that one connection holds only one file open.
      if (response.socket) act();
      else response.once('socket', () => process.nextTick(act));
    })
    .on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      orHangUp(request, () => upgrade(request, socket, head));
    });
}
