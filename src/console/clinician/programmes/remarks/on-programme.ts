import { games } from '../../../../games';
import { evokesP300, LEVELS } from '../../../../games/game';
import { kindsOn } from '../../../../session/distraction-plan';
import { kindOf } from '../../../../session/kind';
import type { Programme } from '../../../../session/programme';
import { text } from '../../../../text';
import { asPlayed } from './as-played';
import { remarksOnBlock, roundsOf } from './on-block';
import { type Remark, remarkOn, under } from './remark';

/** Every setting of a playable programme that is overridden, or can never take effect. */
export function remarksOn(programme: Programme): Remark[] {
  const words = text.editor.remarks;
  const { adaptation, longestFlashingSeconds: limit } = programme;
  const { sparks, fits } = kindOf(programme).learning;
  const blocks = asPlayed(programme).map((played, index) => ({ ...programme.blocks[index], ...played }));
  const flashing = blocks.filter(({ game }) => evokesP300(games[game]));
  const adapting = blocks.filter(({ game }) => games[game].adapts);
  const noFlashes = flashing.length === 0 && words.noFlashes;
  const neverLive = fits === 'at-the-end' && words.onlyAfterwards;
  const untold = flashing.find(({ game }) => !flashing.some((other) => other.game === game && other.saysWhen));
  const overLimit = flashing.find(({ longestMs }) => longestMs > 1000 * (limit ?? Infinity));
  const isCut = flashing.some(({ adjustments }) => adjustments.some(({ repetitions }) => repetitions));
  const hasRandom = adapting.some(({ distractions }) =>
    kindsOn(distractions).some(({ settings }) => settings.atMs.length === 0),
  );
  const ifSet = (name: keyof Programme, ...messages: (string | false | undefined)[]): Remark[] =>
    programme[name] ? remarkOn([name], ...messages) : [];

  return [
    ...ifSet('decoder', noFlashes),
    ...ifSet('childPace', noFlashes),
    ...ifSet('practice', noFlashes && words.nothingToTeach),
    ...ifSet('story', !blocks.some(({ game }) => games[game].wakes) && words.noWaking),
    ...ifSet('hideRing', noFlashes, neverLive, flashing.every(({ selects }) => selects) && words.noRing),
    ...ifSet(
      'stopWhenSure',
      noFlashes,
      neverLive,
      sparks && !flashing.some(({ selects }) => selects) && words.sparksInstead,
    ),
    ...ifSet(
      'longestFlashingSeconds',
      noFlashes,
      overLimit && words.cannotCut(games[overLimit.game].name(), overLimit.longestMs),
      !isCut && words.neverThatLong,
    ),
    ...remarkOn(
      ['calibration', 'when'],
      noFlashes,
      fits === 'when-told' && untold && words.neverTold(games[untold.game].name()),
    ),
    ...remarkOn(
      ['calibration', 'most'],
      typeof fits === 'object' &&
        !sparks &&
        (noFlashes || (flashing.every(({ game }) => roundsOf(programme, game) < fits.most) && words.neverThatMany)),
    ),
    ...ifSet('adaptation', adapting.length === 0 && words.noLevels),
    ...remarkOn(
      ['adaptation', 'leastDistraction'],
      adapting.length > 0 && !hasRandom && words.nothingToScale,
      adaptation?.lowestLevel === LEVELS.highest && words.alwaysInFull,
    ).filter(() => adaptation),
    ...blocks.flatMap((played, index) => under(['blocks', index], remarksOnBlock(programme, index, played))),
  ];
}
