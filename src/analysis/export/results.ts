import { sum } from '../../common/numbers';
import type { Digest } from '../report/digest';

/** One session's figures, under their names in the spreadsheet. Null is not measured. Takes a digest from `withFairWatching`. */
export function resultsOf(digest: Digest | undefined) {
  const judged = digest?.rounds.filter(({ watched }) => watched !== null) ?? [];
  const answers = digest?.answers.asked ? digest.answers : undefined;
  const test = digest?.checkUp?.whole;
  return {
    answers_right: answers?.right ?? null,
    answers_asked: answers?.asked ?? null,
    answers_by_chance: answers?.byChance ?? null,
    quiet_rounds_watched: judged.length > 0 ? judged.filter(({ watched }) => watched).length : null,
    quiet_rounds_judged: judged.length || null,
    distractions_measured: digest && !test ? sum(digest.kinds.map(({ events }) => events)) : null,
    check_up_flaw: digest?.checkUp?.flaw ?? null,
    d_prime: test?.dPrime ?? null,
    omissions: test?.omissions ?? null,
    go_pictures: test?.gos ?? null,
    false_presses: test?.falsePresses ?? null,
    no_go_pictures: test?.noGos ?? null,
    reaction_ms: test?.reactionMs ?? null,
    reaction_sd_ms: test?.variabilityMs ?? null,
    check_up_head_deg_per_s: test?.movement ?? null,
  };
}
export type Results = ReturnType<typeof resultsOf>;
