import type { z } from 'zod';
import { gameNames, games } from '../games';
import { programmeSchema } from '../session/programme';
import { text } from '../text';
import { LONGEST_FAULT } from './json';
import { fieldAt } from './programme-fields';
import { shortened } from './text';

const MOST_NAMED = 5;

/** Why a programme cannot be played. */
export interface Fault {
  path: PropertyKey[];
  /** The field as the editor labels it, such as `Block 2, “How many rounds it has”`. Empty for the whole. */
  place: string;
  message: string;
}

const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  const words = text.editor.faults;
  switch (issue.code) {
    case 'too_small':
      return issue.origin === 'number' ? words.atLeast(Number(issue.minimum)) : words.empty;
    case 'too_big':
      return words.atMost(Number(issue.maximum), issue.origin);
    case 'invalid_type':
      return issue.input === undefined ? words.missing : words.wrongType(issue.expected);
    case 'invalid_format':
      return words.wrongForm;
    case 'invalid_value':
      return words.oneOf(issue.values.map(String));
    case 'invalid_union':
      return Array.isArray(issue.options) ? words.oneOf(issue.options.map(String)) : undefined;
    case 'unrecognized_keys':
      return words.unknown(issue.keys.slice(0, MOST_NAMED).map((key) => shortened(key)));
  }
};

type Written = { blocks?: { game?: unknown; settings?: unknown }[] };

function faultOf(written: Written, { path, message }: z.core.$ZodIssue): Fault {
  const [list, index, part, name] = path;
  const inBlock = list === 'blocks' && typeof index === 'number';
  const block = inBlock ? written.blocks?.[index] : undefined;
  const game = gameNames.find((known) => known === block?.game);
  const labelOf = (length: number): string | undefined => fieldAt(path.slice(0, length), game).description;
  // A block passes on its game's complaints as bare sentences, so the game is asked again.
  const plainer =
    game && part === 'settings' && games[game].settings.safeParse(block?.settings ?? {}, { error: inPlainWords });
  const own = plainer ? plainer.error?.issues.find((issue) => issue.path[0] === name) : undefined;
  const labels =
    part === 'distractions' && path.length > 4 ? [labelOf(5), path.length > 5 && labelOf(6)] : [labelOf(path.length)];
  return {
    path,
    place: text.editor.faults.place(
      inBlock ? index + 1 : null,
      labels.filter((label) => typeof label === 'string'),
    ),
    message: shortened(own?.message ?? message, LONGEST_FAULT),
  };
}

export function programmeFaults(written: unknown): Fault[] {
  const { error } = programmeSchema.safeParse(written, { error: inPlainWords });
  return error?.issues.map((issue) => faultOf(written as Written, issue)) ?? [];
}
