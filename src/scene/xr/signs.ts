import type { PictureName, ShapeName } from '../../games/art';
import { type Box, CENTRE, type Choice, INK, SLIDE } from '../../games/slide';
import { kindOf } from '../../session/kind';
import { BY_HAND } from '../../session/protocol';
import type { Header } from '../../session/record';
import type { StageState } from '../../session/stage/state';
import { text } from '../../text';
import { sideOf } from './sides';

export type Command = 'pause' | 'resume' | 'recentre' | 'gaze' | 'leave';

/** Words in the screen's plane, in a slide's units. The eyes never have to change depth to read them. */
export interface Sign extends Box {
  text: string;
  size: number;
  ink: string;
  fill?: string;
  picture?: PictureName;
  /** In place of a picture, in the ink's colour. */
  shape?: ShapeName;
  /** Makes it a button. */
  command?: Command;
}

export interface BoardState extends Pick<StageState, 'line' | 'paused' | 'round'> {
  /** The choices that a hand makes without aiming. */
  unaimed?: Choice[];
  points: number;
  stars: number;
  byGaze: boolean;
}

const DARK = { ink: INK.white, fill: INK.night };
const LIGHT = { ink: INK.night, fill: INK.card };
const GO = { ink: INK.white, fill: '#237032' };
const SIMULATED = { ink: INK.white, fill: '#9c36b5' };
/** Under the shelf of prizes, and narrower than the screen, to clear the front desks. */
const CAPTION = { x: CENTRE.x, y: SLIDE.height + 272, width: 1108, height: 140, size: 50, ...LIGHT };
const BESIDE_PAUSE = { x: CENTRE.x - 78, width: 952 };
const PAUSE = { ...CAPTION, ...DARK, x: 1084, width: 140 };
const MINOR = { y: 853, width: 320, height: 84, size: 36, ...DARK, fill: INK.dusk };
const BAR = { y: -64, height: 96, size: 36, ...DARK };

/** These two are placed from the middle of the child's view. */
export const ARROW: Sign = {
  x: 300,
  y: 0,
  width: 220,
  height: 220,
  size: 0,
  text: '',
  shape: 'arrow',
  ink: INK.night,
  fill: INK.gold,
};
export const seatSign = (): Sign => ({
  ...LIGHT,
  ...{ x: 0, y: 0, width: 900, height: 280, size: 60 },
  picture: 'chair',
  text: text.teacher.sit,
});

function bar(
  { points, stars, round, paused }: BoardState,
  { player, source, programme }: Header,
): (Sign | false | null)[] {
  const words = text.app.play;
  const scores = kindOf(programme).showsScore;
  return [
    scores && { ...BAR, x: 130, width: 240, size: 48, picture: player.avatar, text: String(points) },
    scores && { ...BAR, x: 356, width: 188, size: 48, picture: 'star', text: String(stars) },
    round && { ...BAR, x: 622, width: 320, text: words.round(round.number, round.of) },
    source?.simulated === true && { ...BAR, ...SIMULATED, x: 1030, width: 320, text: words.simulated },
    source?.kind === 'replay' && !source.simulated && { ...BAR, x: 1030, width: 320, text: words.replayed },
    !paused && { ...PAUSE, text: '', shape: 'pause', command: 'pause' },
  ];
}

/** A level gaze rests on the note, clear of every button. Nothing here ends the session: an adult does that outside. */
function pauseCard({ paused, byGaze }: BoardState): (Sign | false)[] {
  const { headset } = text;
  const words = text.app.play;
  if (!paused) return [];
  const leave: Sign = { ...MINOR, x: 995, picture: 'door', text: headset.leave, command: 'leave' };
  // Whoever cannot get seated can still get out.
  if (paused === 'seat') return [leave];
  const note = { x: CENTRE.x, y: 718, width: 1140, height: 150, size: 40, ink: INK.white };
  const main = { ...GO, x: CENTRE.x, y: 566, width: 460, height: 128, size: 54 };
  const choosing: Pick<Sign, 'picture' | 'text'> = byGaze
    ? { picture: 'backhand-index-pointing-up', text: headset.gazeOff }
    : { picture: 'eyes', text: headset.gazeOn };
  return [
    { ...note, text: words.waiting[paused] || (byGaze ? headset.gazeHelp : headset.help) },
    BY_HAND.includes(paused) && { ...main, shape: 'play', text: words.resume, command: 'resume' },
    { ...MINOR, x: 205, picture: 'chair', text: headset.recentre, command: 'recentre' },
    { ...MINOR, ...choosing, x: CENTRE.x, width: 440, command: 'gaze' },
    leave,
  ];
}

function handLabel(choice: Choice): Sign | null {
  const side = sideOf(choice);
  const box = { x: choice.x, y: choice.y - choice.height / 2 - 26, width: choice.width + 20, height: 60 };
  return side ? { ...box, size: 38, ink: INK.white, text: text.headset.hand[side] } : null;
}

/** All that the page shows around a monitor's picture: the score over the screen, the caption under it, the pause card on it. */
export const signsFor = (shown: BoardState, header: Header): Sign[] =>
  [
    shown.line !== '' && { ...CAPTION, ...(shown.paused ? {} : BESIDE_PAUSE), text: shown.line },
    ...bar(shown, header),
    ...pauseCard(shown),
    ...(shown.unaimed ?? []).map(handLabel),
  ].filter((sign) => sign !== false && sign !== null);
