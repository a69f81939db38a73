import type { Start } from '../../session/link/packets';
import type { FromHeadset, Refusal, ToHeadset } from '../../session/link/relay-messages';
import { BEAT_MS, StageEnd } from '../../session/link/stage-end';
import type { StageMessage } from '../../session/protocol';
import { catalogueOf, languageOf, speakToChild } from '../../text';
import { chooseLanguage } from '../page-language';
import { type StageSession, startStageSession } from '../stage-session';
import { tryStorage } from '../try-storage';
import { connectRelay, type RelaySocket } from './relay-socket';

const TOKEN_KEY = 'p300-classroom-pairing';
/** A connection that Wi-Fi has lost can take a minute to say so. A new one is quicker. */
const BEATS_TO_RECONNECT = 50;

export type HeadsetScreen =
  | { name: 'keypad'; problem?: Refusal | 'unreachable' }
  | { name: 'connecting' | 'waiting' | 'ended' | 'replaced' }
  | { name: 'playing'; session: StageSession };

/** Makes this page the stage of a station, for one session after another. */
export function joinStation(show: (screen: HeadsetScreen) => void): { enter(code: string): void; leave(): void } {
  let socket: RelaySocket<FromHeadset> | null = null;
  let admitted = false;
  let session: StageSession | null = null;
  let idle: HeadsetScreen = { name: 'waiting' };
  let quietBeats = 0;
  let loadingWords = false;
  let end = nextEnd();

  const showCurrent = (): void => show(session ? { name: 'playing', session } : idle);

  function begin({ header, past }: Start, send: (message: StageMessage) => void): StageSession['runner'] {
    const origin = performance.now();
    session = startStageSession({ header, past, origin, send: (sent) => send({ ...sent, time: origin + sent.time }) });
    showCurrent();
    return session.runner;
  }

  function nextEnd(): StageEnd {
    return new StageEnd({
      name: crypto.randomUUID(),
      clock: performance,
      transmit: (packet) => admitted && socket?.send({ type: 'packet', json: JSON.stringify(packet) }),
      begin,
      onOver: endSession,
    });
  }

  function endSession(): void {
    if (session) idle = { name: 'ended' };
    session = null;
    end = nextEnd();
    showCurrent();
  }

  /** Packets are passed over meanwhile and so come again: no session begins in the last child's language. */
  async function setLanguages({ language, child }: Extract<ToHeadset, { type: 'language' }>): Promise<void> {
    chooseLanguage(languageOf(language) ?? 'en');
    loadingWords = true;
    speakToChild(await catalogueOf(languageOf(child)).catch(() => null));
    loadingWords = false;
    if (!admitted || session) return;
    idle = { name: 'waiting' };
    showCurrent();
  }

  function lose(): void {
    admitted = false;
    end.drop();
  }

  /** A running session stays paused behind this screen, and goes on if the headset is paired again. */
  function hangUp(screen: HeadsetScreen): void {
    socket?.close();
    socket = null;
    lose();
    show(screen);
  }

  function connect(first: FromHeadset): void {
    let greeting = first;
    socket?.close();
    socket = connectRelay<ToHeadset, FromHeadset>({
      opened: () => socket?.send(greeting),
      message(message) {
        quietBeats = 0;
        if (message.type === 'packet') {
          if (!loadingWords) end.hear(JSON.parse(message.json));
        } else if (message.type === 'language') void setLanguages(message);
        else if (message.type === 'session-over') endSession();
        else if (message.type === 'replaced') hangUp({ name: 'replaced' });
        else if (message.type === 'refused') {
          if (message.why === 'unknown') tryStorage((storage) => storage.removeItem(TOKEN_KEY));
          hangUp({ name: 'keypad', problem: message.why });
        } else {
          greeting = { type: 'token', token: message.token };
          tryStorage((storage) => storage.setItem(TOKEN_KEY, message.token));
          admitted = true;
          showCurrent();
        }
      },
      lost() {
        if (greeting.type === 'code') return hangUp({ name: 'keypad', problem: 'unreachable' });
        lose();
        if (!session) show({ name: 'connecting' });
      },
    });
    show({ name: 'connecting' });
  }

  const beats = setInterval(() => {
    end.beat();
    if (session && ++quietBeats % BEATS_TO_RECONNECT === 0) socket?.restart();
  }, BEAT_MS);
  // Where a browser stores nothing, the pairing lasts as long as the page.
  const token = tryStorage((storage) => storage.getItem(TOKEN_KEY));
  if (token) connect({ type: 'token', token });
  else show({ name: 'keypad' });

  return {
    enter: (code) => connect({ type: 'code', code }),
    leave() {
      clearInterval(beats);
      socket?.close();
    },
  };
}
