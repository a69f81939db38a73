import type { Step, Trial } from '../../games/round';
import { INK, type Point, type Slide, unitsPerDegree } from '../../games/slide';
import { EYE, SCREEN } from '../../world/layout';
import type { ActName, Look, Pet } from '../../world/pets/pet';
import type { TeacherMood } from '../../world/room-state';
import type { EventOf, Log, SessionEvent, StageMessage, Untimed } from '../protocol';
import { count, emptyTally } from '../tally';
import { DistractionPlayer } from './distraction-player';
import { createItemMover } from './item-mover';
import { RingPlayer } from './ring';
import type { Frame, Prompt, SoundCue, StageState } from './state';

/** A stretch of a session. It yields once for each frame, and stands still during a pause. */
export type Script<Result = void> = Generator<void, Result, void>;

export const BLANK: Slide = { background: INK.night, items: [] };

const READING_MS = { start: 900, perLetter: 45 };
const LONGEST_SPEECH_MS = 12_000;
/** So that a double click or a held key cannot answer the next question too. */
const DEAF_MS = 350;

/** What scripts use to show things, wait, and talk to the station. */
export class StageControl {
  readonly state: StageState = {
    time: 0,
    teacher: 'idle',
    flashing: false,
    distractions: [],
    pets: [],
    slide: BLANK,
    upcoming: [],
    line: '',
    prompt: null,
    ring: null,
    sensorLit: false,
    cues: [],
    sounding: [],
    soundTrouble: null,
    round: null,
    tally: emptyTally(),
    display: 'monitor',
    paused: null,
    finished: false,
  };
  /** All that was sent or heard, apart from what comes several times a second. */
  readonly history: Log = [];
  frame: Frame = { time: 0, frameMs: 1000 / 60, quality: '', settled: false, speaking: false };
  /** Time that has passed outside pauses. */
  playedMs = 0;
  chosen: string | null = null;
  /** When that choice was made, which may be between two frames. */
  chosenAt = 0;
  private heldUntil = 0;
  private selection?: EventOf<'selection'>;
  /** Set by a running trial, and called at once by a pause. */
  onInterrupt: (() => void) | null = null;

  readonly distractions = new DistractionPlayer(this.state, (message) => this.send(message));
  readonly ring = new RingPlayer(this.state, (message) => this.send(message));

  /** Moves what rides on the running trial's bodies. */
  itemMover: ReturnType<typeof createItemMover> | null = null;
  /** Where those bodies are now. */
  bodiesAt?: () => Point[];
  /** Of the projector's picture on the monitor. Until it is measured, that of a 14-inch laptop at 55 cm. */
  monitorUnitsPerDegree = 68;

  constructor(private readonly transport: (message: StageMessage) => void) {}

  send(untimed: Untimed<StageMessage>, time = this.state.time): void {
    const message = { ...untimed, time };
    this.note(message);
    this.transport(message);
  }

  note(message: StageMessage | SessionEvent): void {
    this.ring.note(message);
    if (['stimulus', 'stimulus-end', 'meter', 'detection', 'onset', 'pose'].includes(message.type)) return;
    this.history.push(message);
    if (message.type === 'selection') this.selection = message;
    count(this.state.tally, message);
  }

  show({ slide, line }: Step, teacher: TeacherMood, cue?: SoundCue): void {
    Object.assign(this.state, { slide, line, teacher });
    if (cue) this.state.cues.push(cue);
  }

  setActing(pet: Pet, name: ActName, thing?: Look): void {
    pet.act = { name, startMs: Math.round(this.state.time), thing };
  }

  moveItemsWith(bodiesAt: Trial['bodiesAt']): void {
    const began = this.playedMs;
    this.bodiesAt = bodiesAt && (() => bodiesAt(this.playedMs - began));
    this.itemMover = bodiesAt ? createItemMover(bodiesAt, this.playedMs) : null;
  }

  unitsPerDegree(): number {
    return this.state.display === 'headset' ? unitsPerDegree(SCREEN.width, EYE[2]) : this.monitorUnitsPerDegree;
  }

  selectionIn(trial: number): EventOf<'selection'> | undefined {
    return this.selection?.trial === trial ? this.selection : undefined;
  }

  *until(done: () => boolean): Script {
    while (!done()) yield;
  }

  *wait(ms: number): Script {
    const end = this.playedMs + ms;
    yield* this.until(() => this.playedMs >= end);
  }

  /** Asks that what is on show stays for this long, while the script goes on to its next `held`. */
  hold(ms: number): void {
    this.heldUntil = this.playedMs + ms;
  }

  held = (): Script => this.until(() => this.playedMs >= this.heldUntil);

  /** Shows a step for as long as it takes to read or hear. */
  *say(step: Step, teacher: TeacherMood, { leastMs = 0, cue }: { leastMs?: number; cue?: SoundCue } = {}): Script {
    const latest = this.playedMs + LONGEST_SPEECH_MS;
    this.show(step, teacher, cue);
    yield* this.wait(Math.max(leastMs, READING_MS.start + READING_MS.perLetter * step.line.length));
    yield* this.until(() => !this.frame.speaking || this.playedMs > latest);
  }

  /** Shows a step until the child makes one of its slide's choices. Gives '' where `playedMs` reaches `untilMs` first. */
  *ask(
    step: Step,
    right: string,
    simulated?: Pick<Prompt, 'simulated' | 'forSecret'>,
    untilMs = Infinity,
  ): Script<string> {
    this.show(step, 'talk');
    yield* this.wait(DEAF_MS);
    this.chosen = null;
    this.state.prompt = { choices: step.slide.choices ?? [], right, ...simulated };
    while (this.chosen === null && this.playedMs < untilMs) {
      if (!this.frame.speaking) this.state.teacher = 'idle';
      yield;
    }
    this.state.prompt = null;
    return this.chosen ?? '';
  }
}
