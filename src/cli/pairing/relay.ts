import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import {
  type FromHeadset,
  type FromStation,
  fromHeadsetSchema,
  fromStationSchema,
  type ToHeadset,
  type ToStation,
} from '../../session/link/relay-messages';
import type { Upgrade } from '../answer';
import { CODE_LASTS_MS, Codes } from './codes';
import { asPeer, type Peer } from './peer';

const LONGEST_BYTES = { station: 4 << 20, headset: 128 << 10 };
/** A headset connects only when it has a code or a token to give. */
const INTRODUCTION_MS = 10_000;

export interface Relay {
  station: Upgrade;
  headset: Upgrade;
  /** Whether a connection is the paired headset's. */
  isHeadset(socket: Socket): boolean;
}

/** Names a connection, whether by its own socket or by the TLS socket over it. */
const farEndOf = ({ remoteAddress, remotePort }: Socket): string => `${remoteAddress} ${remotePort}`;

function upgradeTo(connected: (socket: WebSocket, request: IncomingMessage) => void, maxPayload: number): Upgrade {
  const sockets = new WebSocketServer({ noServer: true, maxPayload });
  return (request, socket, head) => sockets.handleUpgrade(request, socket, head, connected);
}

/**
 * Passes packets between one station and the one headset that gave its code. It holds no data of any session.
 * `addresses` gives where a headset can reach it, and is null where none is listened for.
 */
export function createRelay(addresses: (() => string[]) | null): Relay {
  const codes = new Codes();
  let station: Peer<ToStation> | null = null;
  let headset: Peer<ToHeadset> | null = null;
  let headsetEnd = '';
  let sessionOver = false;
  let expiry: NodeJS.Timeout | undefined;

  const report = (): void =>
    station?.send({ type: 'status', status: { ...codes.state(), addresses: addresses?.() ?? [] } });

  function offerCode(): void {
    headset?.dismiss({ type: 'refused', why: 'unknown' });
    headset = null;
    codes.renew();
    clearTimeout(expiry);
    expiry = setTimeout(() => {
      codes.withdraw();
      report();
    }, CODE_LASTS_MS).unref();
  }

  function hearStation(message: FromStation): void {
    if (message.type === 'new-code') {
      offerCode();
      report();
    } else {
      if (message.type !== 'language') sessionOver = message.type === 'session-over';
      headset?.send(message);
    }
  }

  function connectStation(socket: WebSocket): void {
    const peer: Peer<ToStation> = asPeer(socket, fromStationSchema, {
      message: hearStation,
      closed() {
        if (station !== peer) return;
        station = null;
        codes.withdraw();
      },
    });
    if (!addresses || station) peer.dismiss({ type: 'status', status: { name: addresses ? 'busy' : 'off' } });
    else {
      station = peer;
      if (codes.state().name !== 'paired') offerCode();
      report();
    }
  }

  function introduce(peer: Peer<ToHeadset>, message: FromHeadset): void {
    const answer =
      message.type === 'code'
        ? codes.enterCode(message.code)
        : codes.enterToken('token' in message ? message.token : '');
    if ('why' in answer) peer.dismiss({ type: 'refused', ...answer });
    else {
      headset?.dismiss({ type: 'replaced' });
      headset = peer;
      peer.send({ type: 'paired', ...answer });
      if (sessionOver) peer.send({ type: 'session-over' });
    }
    report();
  }

  function connectHeadset(socket: WebSocket, request: IncomingMessage): void {
    const farEnd = farEndOf(request.socket);
    const patience = setTimeout(() => socket.terminate(), INTRODUCTION_MS);
    const peer: Peer<ToHeadset> = asPeer(socket, fromHeadsetSchema, {
      message(message) {
        if (headset !== peer) introduce(peer, message);
        else if (message.type === 'packet') station?.send(message);
        if (headset !== peer) return;
        clearTimeout(patience);
        headsetEnd = farEnd;
      },
      closed() {
        clearTimeout(patience);
        if (headset !== peer) return;
        headset = null;
        codes.leave();
        report();
      },
    });
  }

  return {
    station: upgradeTo(connectStation, LONGEST_BYTES.station),
    headset: upgradeTo(connectHeadset, LONGEST_BYTES.headset),
    isHeadset: (socket) => headset !== null && farEndOf(socket) === headsetEnd,
  };
}
