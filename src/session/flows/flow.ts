import type { RoundPlan, RoundResult } from '../rounds/round';
import type { Script } from '../stage/stage-control';

/** How one kind of session leads a child through a programme. Each step must go on from what the log holds. */
export interface Flow {
  /** Picks the kinds of distraction that take their turn today. */
  day: number;
  /** From the welcome up to the first block. */
  begin(): Script;
  /** Which of the blocks that are left comes next. */
  chooseBlock(left: number[]): Script<number>;
  /** Leads into a block, given its next round. */
  introduce(plan: RoundPlan): Script;
  playRound(plan: RoundPlan): Script<RoundResult>;
  afterBlock(index: number, left: number[]): Script;
  /** From the last block to the farewell. */
  end(): Script;
}
