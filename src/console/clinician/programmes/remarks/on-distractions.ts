import { games } from '../../../../games';
import { distractionIntensity } from '../../../../session/adaptation';
import { type KindSettings, kindsOn, PAUSE_MS, spacingMs } from '../../../../session/distraction-plan';
import { kindOf } from '../../../../session/kind';
import type { Block, Programme } from '../../../../session/programme';
import { text } from '../../../../text';
import { type Kind, lengthMs } from '../../../../world/distractions/kind';
import { habitatNames, habitats } from '../../../../world/habitats';
import type { AsPlayed } from './as-played';
import { type Remark, remarkOn, under } from './remark';

/** Why the room may be unable to show a kind. */
function absenceOf(programme: Programme, { name }: Kind): string | undefined {
  const words = text.editor.remarks;
  const { wakes, habitat: only } = kindOf(programme);
  if (name === 'animals' && !wakes) return words.noAnimals;
  const home = wakes && habitatNames.find((habitat) => habitats[habitat].distraction === name);
  if (!home || home === only) return;
  return only ? words.notInDemo : words.onlyIn(text.habitats.names[home]);
}

function onExactTimes(kind: Kind, { atMs }: KindSettings, played: AsPlayed, endsWhenSure: boolean): Remark[] {
  const words = text.editor.remarks;
  const past = (endMs: number): number[] => atMs.filter((startMs) => startMs + lengthMs(kind) > endMs);
  const [never, notAlways] = [past(played.longestMs), past(played.shortestMs)];
  return [
    ...remarkOn(['perMinute'], words.exactInstead),
    ...remarkOn(
      ['atMs'],
      never.length > 0 && words.neverAt(never[0], lengthMs(kind), played.longestMs),
      notAlways.length > 0 && words.notAlwaysAt(notAlways[0], lengthMs(kind), played.shortestMs),
      endsWhenSure && words.mayEndSooner,
    ),
  ];
}

function onRandomTimes(kind: Kind, { perMinute }: KindSettings, { longestMs }: AsPlayed, scaled: boolean): Remark[] {
  const words = text.editor.remarks;
  const fitting = Math.floor((longestMs + PAUSE_MS) / spacingMs(kind));
  const tooMany = (perMinute * longestMs) / 60_000 > fitting;
  return [
    ...remarkOn(['atMs'], fitting === 0 && words.tooLong(lengthMs(kind), longestMs)),
    ...remarkOn(['perMinute'], tooMany && words.onlyFit(fitting), scaled && words.scaled),
    ...remarkOn(['strength'], scaled && words.scaled),
  ];
}

export function remarksOnDistractions(programme: Programme, block: Block, played: AsPlayed): Remark[] {
  const { adaptation, stopWhenSure } = programme;
  const planned = kindsOn(block.distractions);
  const scaled =
    !!games[block.game].adapts && !!adaptation && distractionIntensity(adaptation.lowestLevel, adaptation) < 1;
  const byTurns = planned.filter(({ settings }) => settings.atMs.length === 0).length;
  const { kindsADay } = block.distractions;
  const words = text.editor.remarks;
  return [
    ...remarkOn(
      ['kindsADay'],
      kindsADay !== undefined && kindsADay >= byTurns && words.noTurns(byTurns),
      kindsADay !== undefined && played.kind === 'stretch' && words.sameEveryDay,
    ),
    ...planned.flatMap(({ kind, settings }) =>
      under(
        ['kinds', kind.name],
        [
          ...remarkOn(['on'], absenceOf(programme, kind)),
          ...(settings.atMs.length > 0
            ? onExactTimes(kind, settings, played, stopWhenSure && played.selects)
            : onRandomTimes(kind, settings, played, scaled)),
        ],
      ),
    ),
  ];
}
