import { kindOf } from '../../session/kind';
import type { Programme } from '../../session/programme';
import type { EegSource } from '../../session/source';
import type { Runner } from '../../session/stage/runner';
import type { Prompt } from '../../session/stage/state';
import { pacedSource, realTime, type Ticker } from '../paced-source';
import type { ChildOptions, SimulatedChild } from './child';

export const simulatorSource = (child: SimulatedChild, ticker: Ticker = realTime): EegSource => ({
  ...pacedSource(child.info, child.signalUntil, ticker),
  observe: child.observe,
});

/** Lets a simulated child make the runner's choices. Call the returned function once a frame. */
export function answerFor(child: SimulatedChild, runner: Runner): () => void {
  let thinking: { prompt: Prompt; value: string; at: number } | null = null;
  return () => {
    const { prompt, time } = runner.state;
    if (!prompt || prompt.simulated === null) return;
    if (thinking?.prompt !== prompt) {
      const { value, afterMs } = prompt.simulated ?? child.answer(prompt);
      thinking = { prompt, value: prompt.forSecret?.(child.secret) ?? value, at: time + afterMs };
    }
    if (time >= thinking.at) runner.choose(thinking.value);
  };
}

/** A visitor has two minutes, so the demo's child never lapses and has an unusually large wave. */
export const childFor = (programme: Programme): Partial<ChildOptions> =>
  kindOf(programme).forVisitors ? { attention: 1, shift: { latencyMs: 0, gain: 2 } } : {};
