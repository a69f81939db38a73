import { z } from 'zod';
import { modelSchema } from '../bci/model';
import { habitatNames } from '../world/habitats';
import { signalFaultSchema } from './fault';
import { comfortSchema } from './player';
import { fillSchema, lookSchema } from './progress/schema';

/** Every message carries a time in ms on the session clock. */
const message = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), time: z.number(), ...shape });

const trial = z.int();
/** A block of the programme, from 0. */
const block = z.int();

/** Practice earns nothing, calibration trains the decoder, `scored` earns from EEG and answers, `answers` from answers alone. In a `trick` only the child knows the target. */
const roleSchema = z.enum(['practice', 'calibration', 'scored', 'answers', 'trick']);
export type Role = z.infer<typeof roleSchema>;

export const pauseReasonSchema = z.enum([
  'asked',
  'hidden',
  'graphics',
  'headset',
  'seat',
  'link',
  'check',
  'storage',
  ...signalFaultSchema.options,
]);
export type PauseReason = z.infer<typeof pauseReasonSchema>;

/** The pauses that wait for someone to press Carry on. The others end when their cause does. */
export const BY_HAND: PauseReason[] = ['asked', 'hidden', 'headset'];

/** The two differ in lag and size, so each has its own models. */
const displaySchema = z.enum(['monitor', 'headset']);
export type Display = z.infer<typeof displaySchema>;

/** What timed a headset's frames: its own prediction, a steady beat fitted to its callbacks, or each callback as it came. */
const clockNameSchema = z.enum(['predicted', 'fitted', 'callback']);
export type ClockName = z.infer<typeof clockNameSchema>;

/** The browser has no audio, or holds it back until a press, or some files did not load. */
const soundTroubleSchema = z.enum(['none', 'blocked', 'missing']);
export type SoundTrouble = z.infer<typeof soundTroubleSchema>;

const stimulus = message('stimulus', {
  trial,
  stimulus: z.number(),
  target: z.boolean().nullable(),
  late: z.boolean(),
});
/** The signal starts afresh: a replay moves on to another recording, or a session goes on after a crash. */
const recording = message('recording', { name: z.string() });

/** The dots start to drift. */
const motion = message('motion', { block, phase: z.string(), right: z.string(), strength: z.number() });

const otherStageMessages = [
  message('trial-start', {
    trial,
    game: z.string(),
    role: roleSchema,
    display: displaySchema,
    flashes: z.int(),
    stimuli: z.int(),
    /** The part of a paper's protocol that it belongs to. */
    phase: z.string().optional(),
    /** Where the EEG picks an option: the stimuli that light each, the wanted one, and what picking it earns. */
    selection: z.object({ options: z.array(z.array(z.int())), target: z.int(), points: z.number() }).optional(),
    /** A selection then ends, or a reward comes, as soon as the decoder is sure. */
    stopsWhenSure: z.boolean().optional(),
    /** The learner gives sparks in it, and the decoder one verdict on the whole. */
    sparks: z.boolean().optional(),
    /** What only a played trial has, and a replayed one lacks. */
    played: z
      .object({
        block: z.int(),
        level: z.number().nullable(),
        /** Rounds with one number form a matched pair, of which one is quiet. */
        pair: z.int().nullable(),
        quiet: z.boolean(),
        /** The plan, in whole frames of the display. */
        paceMs: z.number(),
        litMs: z.number(),
        frameMs: z.number(),
        quality: z.string(),
        clock: clockNameSchema.optional(),
        /** For a game whose sizes are angles: the share of them that fitted on the projector. */
        angleShare: z.number().optional(),
      })
      .optional(),
  }),
  message('stimulus-end', { trial, late: z.boolean() }),
  /** A spark was drawn in the ring. The brain answers to it as to any stimulus. */
  message('spark-shown', {}),
  message('trial-end', { trial, completed: z.boolean() }),
  message('distraction-start', {
    trial,
    kind: z.string(),
    strength: z.number(),
    side: z.enum(['left', 'right']),
    seen: z.boolean(),
    heard: z.boolean(),
    /** Set off by the adult, outside the schedule. */
    byHand: z.boolean(),
    /** The sound left this long before, which is what the browser said that it needs to reach the ears. */
    soundLeadMs: z.number().optional(),
  }),
  message('distraction-end', { trial, kind: z.string() }),
  message('answer', {
    trial,
    kind: z.string(),
    given: z.string(),
    right: z.string(),
    /** How many there were to choose from. */
    choices: z.int().min(1).optional(),
    worth: z.number(),
    afterMs: z.number(),
  }),
  message('calibrate', { game: z.string(), display: displaySchema }),
  message('rating', { block, item: z.string(), value: z.number() }),
  /** `afterMs` counts from the onset of a motion. It is null for a false alarm, made between two. */
  message('response', { block, phase: z.string(), given: z.string(), afterMs: z.number().nullable() }),
  /** The motion ran its course. One that a pause broke has no end, and is played again. */
  message('motion-end', { block }),
  /** A stretch of the go/no-go test begins. It counts once a `round-end` follows. */
  message('stretch', { block, distracted: z.boolean(), display: displaySchema }),
  message('picture', { go: z.boolean() }),
  /** `afterMs` counts from the frame that drew the last picture to the press itself. */
  message('press', { afterMs: z.number() }),
  message('round-end', {
    trial: trial.nullable(),
    game: z.string(),
    block,
    /** Whether it counted towards the block's quiet and distracted pairs. */
    paired: z.boolean(),
    outcome: z.object({
      right: z.boolean().nullable(),
      picked: z.int().nullable(),
      unsure: z.boolean(),
      rightAfter: z.array(z.boolean()),
    }),
    stars: z.int(),
    attentionStar: z.boolean(),
    nextLevel: z.number().nullable(),
  }),
  /**
   * The head, a few times a second, or null once it is lost. Metres from the middle of the screen: x to the child's
   * right, y up, z towards the child. Degrees from facing the screen: yaw to the child's right, pitch up.
   */
  message('pose', {
    head: z.object({ x: z.number(), y: z.number(), z: z.number(), yaw: z.number(), pitch: z.number() }).nullable(),
  }),
  message('display', { display: displaySchema }),
  message('sound', { trouble: soundTroubleSchema.nullable() }),
  /** Where today's story is. */
  message('habitat', { habitat: z.enum(habitatNames) }),
  /** Something that the child chose in the story, and that has no right answer. */
  message('choice', { kind: z.enum(['habitat', 'act', 'sleeper', 'present', 'play', 'stays']), value: z.string() }),
  /** How a round of the story ended. `heard` is false where the EEG had no say. `left` is what the next ring starts with. */
  message('wake', {
    trial,
    look: lookSchema,
    right: z.boolean(),
    heard: z.boolean(),
    sparks: z.int(),
    ringSize: z.int(),
    freed: z.boolean(),
    left: fillSchema,
  }),
  message('present', { kind: z.enum(['treat', 'toy']), name: z.string() }),
  /** The mind trick: what the EEG named, and what the child then said that they had picked. */
  message('trick', { trial, guess: z.int().nullable(), secret: z.int() }),
  /** The session now counts on the map. */
  message('acts-done', {}),
  message('stays', { look: lookSchema }),
  /** The break after a block is over. */
  message('rested', {}),
  message('practised', { game: z.string() }),
  message('pause', { reason: pauseReasonSchema }),
  message('resume', {}),
  message('finish', { completed: z.boolean() }),
] as const;

const stationMessages = [
  /** The reward for a batch of repetitions, number `block` of `blocks`. `evidence` is null where the signal was too poor. */
  message('verdict', {
    trial,
    block: z.int(),
    blocks: z.int(),
    evidence: z.number().nullable(),
    rewarded: z.boolean(),
    points: z.number(),
  }),
  /** The learner that gives the sparks, and what it knew at the start. `start` has the form of that version. */
  message('learner', { version: z.int(), start: z.unknown() }),
  /** The EEG is sure that the child noticed. `flash` is the sample of the target that settled it. */
  message('spark', { trial, flash: z.int(), points: z.number() }),
  /** Attention over the last seconds, from 0 to 1. While it is `waiting` for a better signal, `poor` names the electrodes. `tic`: a movement is timed to the targets. */
  message('meter', {
    trial,
    value: z.number(),
    waiting: z.boolean(),
    poor: z.array(z.string()),
    tic: z.boolean().optional(),
  }),
  /** What `score --average 5` gives for one stimulus. */
  message('detection', { trial, stimulus: z.number(), score: z.number().nullable(), detected: z.boolean() }),
  /** What the EEG picked, or null where it was not sure, and what it would have picked after each repetition. */
  message('selection', {
    trial,
    option: z.int().nullable(),
    probability: z.number(),
    flashes: z.int(),
    byRepetition: z.array(z.int()),
  }),
  message('onset', { trial, index: z.int(), by: z.enum(['trigger', 'clock']), differenceMs: z.number().nullable() }),
  /** `more` asks for another round, `failed` leaves the game to answers alone, and `figures` come after a session. */
  message('calibration', {
    game: z.string(),
    display: displaySchema,
    /** Fitted on this session's calibration, kept from an earlier session, or updated on a scored trial. */
    origin: z.enum(['fresh', 'kept', 'updated']),
    outcome: z.enum(['more', 'ready', 'failed', 'figures']),
    trials: z.int(),
    model: modelSchema.nullable(),
    problem: z.string().nullable(),
  }),
  /** Nothing more will be said about this trial. */
  message('judged', {
    trial,
    /** With sparks: whether most of its flashes could be read, and how clear today's signal is so far, in SDs. */
    signal: z.object({ readable: z.boolean(), separation: z.number() }).optional(),
    /** Its sparks may have come from blinks that were timed to the targets. */
    maybeBlinks: z.boolean().optional(),
  }),
  message('fault', { fault: signalFaultSchema.nullable() }),
  /** Pauses the stage for a reason, or lifts that reason. */
  message('hold', { reason: pauseReasonSchema, on: z.boolean() }),
  /** The session goes on, at this time of the wall clock and with the child's settings as they now are. */
  message('went-on', { at: z.iso.datetime(), settings: comfortSchema }),
  message('stop', {}),
  message('distract', { kind: z.string() }),
  message('note', { text: z.string() }),
  /** The last message of a session that was finished in good order. */
  message('closed', {}),
] as const;

export const stageMessageSchema = z.discriminatedUnion('type', [stimulus, motion, recording, ...otherStageMessages]);
export type StageMessage = z.infer<typeof stageMessageSchema>;
export type StationMessage = z.infer<(typeof stationMessages)[number]>;

/** The log holds the messages of both halves. The station adds where in the signal a stimulus fell. */
export const eventSchema = z.discriminatedUnion('type', [
  stimulus.extend({ sample: z.int().nullable() }),
  motion.extend({ sample: z.int().nullable() }),
  recording.extend({ sample: z.int() }),
  ...otherStageMessages,
  ...stationMessages,
]);
export type SessionEvent = z.infer<typeof eventSchema>;
export type EventOf<Type extends SessionEvent['type']> = Extract<SessionEvent, { type: Type }>;

/** A stored log, or the stage's own history of a running session. */
export type Log = (SessionEvent | StageMessage)[];

export type Untimed<Message> = Message extends unknown ? Omit<Message, 'time'> : never;

export const eventsOf = <Type extends SessionEvent['type']>(events: Log, type: Type): EventOf<Type>[] =>
  events.filter((event): event is EventOf<Type> => event.type === type);
