import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { BRIDGE_PATH } from '../../eeg/amplifiers/lsl/messages';
import { isOurPage, refuseUpgrade } from '../own-page';
import { bounded } from './bounded';
import { converse } from './conversation';
import type { Lsl } from './lsl';

const LONGEST_REQUEST_BYTES = 16_384;
/** A page this far behind has frozen. It is cut off, and connects again when it wakes. */
const MOST_UNSENT_BYTES = 64 << 20;
/** Each may hold a stream open. */
const MOST_PAGES = 16;

/** Offers LSL to the pages of a loopback server. Returns the function that stops doing so. */
export function serveLsl(server: Server, lsl: Lsl): () => void {
  const shared = bounded(lsl);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_REQUEST_BYTES });

  function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer) {
    if (request.url !== BRIDGE_PATH || !isOurPage(request) || sockets.clients.size >= MOST_PAGES)
      return refuseUpgrade(socket);
    sockets.handleUpgrade(request, socket, head, (page) => {
      const hangUp = () => page.terminate();
      const conversation = converse(shared, (reply) =>
        page.bufferedAmount > MOST_UNSENT_BYTES ? hangUp() : page.send(JSON.stringify(reply)),
      );
      page.on('message', (data) =>
        conversation.hear(String(data)).then((understood) => understood || hangUp(), hangUp),
      );
      page.on('error', hangUp);
      page.on('close', conversation.end);
    });
  }

  server.on('upgrade', upgrade);
  return () => {
    server.off('upgrade', upgrade);
    for (const page of sockets.clients) page.terminate();
  };
}
