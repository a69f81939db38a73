import type { AnyPicture } from '../../games/art';
import type { Game } from '../../games/game';
import type { Step } from '../../games/round';
import {
  CENTRE,
  INK,
  type Item,
  moved,
  type Point,
  panel,
  picture,
  pointer,
  row,
  shape,
  square,
  words,
} from '../../games/slide';
import { text } from '../../text';
import { KEEPSAKE_PICTURES, type Keepsake } from '../../world/keepsakes/earning';
import type { Player } from '../player';
import { BY_HAND, type PauseReason } from '../protocol';
import type { Tally } from '../tally';

const ABOVE = moved(CENTRE, 0, -130);
const BELOW = moved(CENTRE, 0, 260);
const TWINKLES = [
  [110, 120, 46],
  [260, 330, 28],
  [130, 620, 36],
  [300, 790, 26],
  [1080, 150, 34],
  [950, 360, 26],
  [1100, 600, 48],
  [930, 800, 30],
];

const step = (line: string, items: Item[]): Step => ({
  line,
  slide: {
    background: INK.night,
    items: [...TWINKLES.map(([x, y, size]) => shape('star', { x, y }, size, INK.dusk)), ...items],
  },
});

const medallion = (name: AnyPicture, at: Point = ABOVE): Item[] => [
  shape('circle', at, 480, INK.card),
  picture(name, at, 310, { popMs: 0 }),
];

export const GO = 'go';

function withGoButton({ line, slide }: Step): Step {
  const button = { ...BELOW, width: 380, height: 190 };
  const items = [
    ...slide.items,
    panel(button, INK.good, 95),
    shape('play', BELOW, 110, INK.white),
    pointer(moved(BELOW, 130, 20), { popMs: 2500 }),
  ];
  return { line, slide: { ...slide, items, choices: [{ ...button, value: GO, label: text.teacher.go }] } };
}

export function welcomeStep({ nickname, avatar }: Player, waits: boolean): Step {
  const items = [...medallion(avatar), picture('waving-hand', moved(ABOVE, 260, -130), 170, { popMs: 300 })];
  return waits ? withGoButton(step(text.teacher.welcome(nickname), items)) : step(text.teacher.welcomeVisitor, items);
}

export const readyStep = (): Step => withGoButton(step(text.teacher.ready, medallion('thumbs-up')));

export const AGAIN = 'again';

/** The end of a lesson: play, or see it again. */
export function learntStep(): Step {
  const { line, slide } = withGoButton(step(text.teacher.learnt, medallion('thumbs-up')));
  const button = square(moved(BELOW, -350, 0), 190);
  const items = [...slide.items, panel(button, INK.card, 95), shape('again', button, 110, INK.night)];
  const again = { ...button, value: AGAIN, label: text.teacher.showAgain };
  return { line, slide: { ...slide, items, choices: [...(slide.choices ?? []), again] } };
}

export const gameStep = ({ name, icon }: Game): Step =>
  step(text.teacher.game(name()), [...medallion(icon), words(name(), BELOW, 130)]);

interface Earned {
  stars: number;
  attentionStar: boolean;
  points: number;
  streak: number;
}

const SHOWN_STREAK = 3;

export function starsStep({ stars, attentionStar, points, streak }: Earned): Step {
  const places = row(ABOVE, 3 + Number(attentionStar), 265);
  const onFire = streak >= SHOWN_STREAK;
  const pointsAt = moved(CENTRE, onFire ? -200 : 0, 200);
  const line = attentionStar
    ? text.teacher.attentionStar
    : onFire
      ? text.teacher.streak(streak)
      : text.teacher.stars[stars - 1];
  return step(line, [
    ...places.map((at) => shape('star', at, 220, INK.dusk)),
    ...places.slice(0, stars).map((at, index) => picture('star', at, 260, { popMs: 250 * index })),
    ...(attentionStar
      ? [
          picture('glowing-star', places[3], 280, { popMs: 800 }),
          picture('eyes', moved(places[3], 0, 10), 90, { popMs: 1000 }),
        ]
      : []),
    ...(points > 0
      ? [words(`+${points}`, pointsAt, 170, INK.gold, { popMs: 600 })]
      : [picture('thumbs-up', pointsAt, 190, { popMs: 600 })]),
    ...(onFire
      ? [
          picture('fire', moved(CENTRE, 160, 190), 170, { popMs: 900 }),
          words(String(streak), moved(CENTRE, 330, 200), 150, INK.white, { popMs: 900 }),
        ]
      : []),
  ]);
}

export const farewellStep = ({ nickname, avatar }: Player, { stars, points }: Tally, best: boolean): Step =>
  step(best ? text.teacher.personalBest(nickname) : text.teacher.farewell(nickname), [
    ...medallion(best ? 'trophy' : avatar),
    picture('party-popper', moved(ABOVE, -390, 30), 230, { popMs: 300 }),
    picture('chequered-flag', moved(ABOVE, 390, 30), 230, { popMs: 500 }),
    picture('star', moved(BELOW, -340, -6), 160, { popMs: 700 }),
    words(String(stars), moved(BELOW, -170, 0), 150, INK.white, { popMs: 700 }),
    words(`+${points}`, moved(BELOW, 230, 0), 150, INK.gold, { popMs: 1000 }),
  ]);

export const thanksStep = ({ nickname, avatar }: Player): Step =>
  step(text.teacher.farewell(nickname), medallion(avatar, CENTRE));

export const keepsakeStep = (keepsake: Keepsake): Step =>
  step(text.teacher.keepsake(text.app.keepsakes[keepsake]), [
    ...medallion(KEEPSAKE_PICTURES[keepsake]),
    picture('wrapped-gift', BELOW, 220, { bob: true }),
  ]);

export function pauseStep(reason: PauseReason): Step {
  if (reason === 'headset')
    return step(text.teacher.greeting, [shape('circle', ABOVE, 340, INK.card), picture('waving-hand', ABOVE, 210)]);
  if (reason === 'seat')
    return step(text.teacher.sit, [shape('circle', ABOVE, 340, INK.card), picture('chair', ABOVE, 210)]);
  if (BY_HAND.includes(reason))
    return step(text.teacher.paused, [panel(square(ABOVE, 340), INK.dusk, 170), shape('pause', ABOVE, 180, INK.white)]);
  return step(text.teacher.waiting, [
    shape('circle', ABOVE, 400, INK.dusk),
    picture(reason === 'graphics' ? 'hourglass-not-done' : 'electric-plug', ABOVE, 240),
  ]);
}

export const thinkingStep = (): Step => step(text.teacher.thinking, medallion('hourglass-not-done', CENTRE));
