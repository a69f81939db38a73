/** Quicker than a caption is read, so that the teacher has always finished when the game goes on. */
const LETTER_MS = 40;
const LONGEST_MS = 120;
const PITCH_HZ = 300;
const LEVEL = 0.5;
/** The first two resonances of a woman's mouth, in Hz. */
const VOWELS: Record<string, [number, number]> = {
  a: [850, 1400],
  e: [550, 2200],
  i: [350, 2700],
  y: [350, 2700],
  o: [550, 950],
  u: [380, 900],
};

interface Syllable {
  startMs: number;
  lengthMs: number;
  hertz: number;
  formants: [number, number];
}

/** A line's rhythm and tune without its words. The pitch wanders by vowel, and ends high on a question and low otherwise. */
export function syllablesOf(line: string): Syllable[] {
  const plain = line.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const found = [...plain.matchAll(/[aeiouy]+/g)];
  return found.map(({ 0: [vowel], index }, place) => {
    const next = found[place + 1]?.index ?? plain.length + 2;
    const ending = plain.slice(index, next).match(/[?!.]/)?.[0];
    const semitones = ending ? (ending === '?' ? 6 : -3) : ((vowel.charCodeAt(0) + 3 * index) % 7) - 2;
    return {
      startMs: index * LETTER_MS,
      lengthMs: Math.min(LONGEST_MS, (next - index) * LETTER_MS),
      hertz: PITCH_HZ * 2 ** (semitones / 12),
      formants: VOWELS[vowel],
    };
  });
}

/** Babbles a line into `mix`, as game characters do. Returns the way to cut it short. */
export function babble(mix: AudioNode, line: string): () => void {
  const { context } = mix;
  const throat = new OscillatorNode(context, { type: 'sawtooth', frequency: PITCH_HZ });
  const mouth = [0, 1].map(() => new BiquadFilterNode(context, { type: 'bandpass', Q: 4 }));
  const breath = new GainNode(context, { gain: 0 });
  for (const formant of mouth) throat.connect(formant).connect(breath);
  breath.connect(mix);

  const now = context.currentTime;
  let end = now;
  for (const { startMs, lengthMs, hertz, formants } of syllablesOf(line)) {
    const start = now + startMs / 1000;
    end = start + lengthMs / 1000;
    throat.frequency.setTargetAtTime(hertz, start, 0.02);
    for (const [index, { frequency }] of mouth.entries()) frequency.setTargetAtTime(formants[index], start, 0.01);
    breath.gain.setTargetAtTime(LEVEL, start, 0.008).setTargetAtTime(0, end - 0.035, 0.012);
  }
  throat.onended = () => breath.disconnect();
  throat.start();
  throat.stop(end + 0.1);
  return () => {
    breath.gain.cancelScheduledValues(context.currentTime).setTargetAtTime(0, context.currentTime, 0.01);
  };
}
