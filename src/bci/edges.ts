import { quantile } from '../common/numbers';

/** A sudden step in a photodiode or trigger signal. */
export interface Edge {
  /** The first sample past half of the step. */
  sample: number;
  sign: number;
}

/** About the time that an LCD takes to switch. */
const RISE_SECONDS = 0.008;
/** An edge is this many times the lower quartile of all steps (6.4 SD of noise). Fast flashes would spoil a median. */
const NOISE_MARGIN = 20;
/** An AC-coupled input creeps back after each step, and that is no edge. */
const SHARE_OF_LARGEST = 0.3;

/** The edges in a stretch of signal, whatever its units and offset. A step across lost samples is not one. */
export function findEdges(trace: number[], rate: number): Edge[] {
  const rise = Math.max(1, Math.round(RISE_SECONDS * rate));
  const steps = trace.map((value, index) => value - trace[index - rise]);
  const sizes = steps.filter(Number.isFinite).map(Math.abs);
  if (!sizes.length) return [];
  const threshold = Math.max(NOISE_MARGIN * quantile(sizes, 0.25), SHARE_OF_LARGEST * quantile(sizes, 1));

  const edges: Edge[] = [];
  for (let start = rise; start < trace.length; start++) {
    if (!(Math.abs(steps[start]) > threshold)) continue;
    const sign = Math.sign(steps[start]);
    let end = start;
    while (sign * steps[end + 1] > threshold) end++;
    const climb = trace.slice(start - rise, end + 1).map((value) => sign * value);
    const half = (climb[0] + Math.max(...climb)) / 2;
    if (Number.isFinite(half)) edges.push({ sample: start - rise + climb.findIndex((value) => value > half), sign });
    start = end;
  }
  return edges;
}
