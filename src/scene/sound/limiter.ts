/** How many times full scale the mix may reach before the curve ends. Beyond that it holds its last value. */
const HEADROOM = 4;
/** Below this, sound passes unchanged. */
const KNEE = 0.7;
const POINTS = 2049;

function limited(level: number): number {
  const excess = Math.abs(level) - KNEE;
  return excess <= 0 ? level : Math.sign(level) * (KNEE + (1 - KNEE) * Math.tanh(excess / (1 - KNEE)));
}

/** Sends `mix` to the speakers through a curve that never exceeds `volume`. Returns the way to undo that. */
export function limitVolume(mix: AudioNode, volume: number): () => void {
  const { context } = mix;
  const curve = new Float32Array(POINTS).map(
    (_, index) => volume * limited(HEADROOM * ((2 * index) / (POINTS - 1) - 1)),
  );
  const headroom = new GainNode(context, { gain: 1 / HEADROOM });
  const shaper = new WaveShaperNode(context, { curve });
  mix.connect(headroom).connect(shaper).connect(context.destination);
  return () => shaper.disconnect();
}
