import { expect, test } from 'vitest';
import { FORMATS, streamOverPoorLink } from '../../../bench/support/poor-link';
import { range } from '../../../src/common/numbers';
import { between, seededRandom } from '../../../src/common/random';
import { createSampleStream } from '../../../src/eeg/clock/sample-stream';
import { createStampCounter } from '../../../src/eeg/clock/stamp-counter';
import { createStampTimer } from '../../../src/eeg/clock/stamp-timer';

/** A stream at 250 Hz, where sample n is taken at 4n ms and has the value n. */
function streamOf(format) {
  const values = [];
  const stream = createSampleStream(format, ([row]) => values.push(...row));
  function send(from, to, { arrival = (sample) => 4 * sample, counter = (sample) => sample } = {}) {
    for (let sample = from; sample < to; sample++)
      stream.push([{ counter: counter(sample) % format.counterPeriod, samples: [[sample]] }], arrival(sample));
  }
  return { values, send, stream };
}

const withGap = (length, from, to) =>
  range(length).map((sample) => (sample >= from && sample < to ? Number.NaN : sample));

test.each(Object.keys(FORMATS))('a %s on a poor link keeps time to 4 ms', (device) => {
  // With one arrival a second, the fit takes most of its first minute to settle.
  const minutes = FORMATS[device].burstMs ? 6 : 2;
  const { fittedMs, arrivalMs, misnumbered } = streamOverPoorLink(FORMATS[device], 11, minutes);
  expect(fittedMs).toBeLessThan(4);
  expect(arrivalMs).toBeGreaterThan(30);
  expect(misnumbered).toBe(0);
});

test.each([1, 100, 254, 256, 257, 768, 50_000])(
  'a gap of %d samples is recorded as that, on an 8-bit counter',
  (lost) => {
    const { values, send } = streamOf(FORMATS.Cyton);
    send(0, 1000);
    send(1000 + lost, 1500 + lost);
    expect(values).toEqual(withGap(1500 + lost, 1000, 1000 + lost));
  },
);

test('one damaged counter costs one sample, whatever it reads', () => {
  for (const wrong of range(256).filter((counter) => counter !== 300 % 256)) {
    const { values, send } = streamOf(FORMATS.Cyton);
    send(0, 600, { counter: (sample) => (sample === 300 ? wrong : sample) });
    expect(values).toEqual(withGap(600, 300, 301));
  }
});

test.each([0, 2])('a backlog that drains at %d ms a sample is no gap', (pace) => {
  const { values, send, stream } = streamOf(FORMATS.Cyton);
  send(0, 1000);
  send(1000, 3000, { arrival: (sample) => Math.max(4 * sample, 6048 + pace * (sample - 1000)) });
  expect(values).toEqual(range(3000));
  expect(stream.sampleAt(12_000)).toBeCloseTo(3000);
});

/** When each sample is read, if the page freezes for `freezes[sample]` ms just before it and is otherwise prompt. */
function readBetween(freezes) {
  let now = 0;
  return (sample) => {
    now = Math.max(4 * sample, now + (freezes[sample] ?? 0));
    return now;
  };
}

test.each(['Cyton', 'Unicorn'])('a page that freezes again while it reads a %s’s backlog records no gap', (device) => {
  const random = seededRandom(3, device);
  for (const _ of range(100)) {
    const freezes = Object.fromEntries(
      range(4).map(() => [Math.round(between(random, 1000, 1100)), between(random, 200, 2000)]),
    );
    const { values, send, stream } = streamOf(FORMATS[device]);
    send(0, 3500, { arrival: readBetween(freezes) });
    expect(values).toEqual(range(3500));
    expect(stream.sampleAt(14_000)).toBeCloseTo(3500);
  }
});

test('a page that freezes just after a gap still finds its true length', () => {
  const { values, send } = streamOf(FORMATS.Cyton);
  const arrival = readBetween({ 1600: 300, 1610: 900 });
  send(0, 1000, { arrival });
  arrival(1599);
  send(1600, 3000, { arrival });
  expect(values).toEqual(withGap(3000, 1000, 1600));
});

test('a page that only ever reads four times a second still finds a gap that the counter hid', () => {
  const { values, stream } = streamOf(FORMATS.Cyton);
  for (const first of range(60).map((read) => 64 * read)) {
    const packets = range(64).map((step) => ({ counter: (first + step) % 256, samples: [[first + step]] }));
    if (first < 1024 || first >= 1280) stream.push(packets, 4 * (first + 63));
  }
  expect(values).toEqual(withGap(3840, 1024, 1280));
});

test('a backlog that overflowed has its gap where the counter jumped', () => {
  const { values, send } = streamOf(FORMATS.Cyton);
  send(0, 1000);
  send(1000, 1100, { arrival: () => 6800 });
  send(1700, 2200);
  expect(values).toEqual(withGap(2200, 1100, 1700));
});

test.each([
  ['starts its counter again', (sample) => sample - 1400],
  ['stops its counter for a while', (sample) => sample - 400],
])('a device that %s is placed by the time', (_, counter) => {
  const { values, send } = streamOf(FORMATS.Unicorn);
  send(0, 1000);
  send(1400, 2000, { counter });
  expect(values).toEqual(withGap(2000, 1000, 1400));
});

test('a gap in even time stamps is counted', () => {
  const samples = [...range(500), 501, 502, 515, 516];
  expect(samples.map((sample) => sample * 4).map(createStampCounter(250))).toEqual(samples);
});

test('stamps that jitter from chunk to chunk are not gaps', () => {
  const random = seededRandom(2);
  const delays = range(1000).map(() => between(random, 0, 25));
  const stamps = range(12_000).map((sample) => sample * 4 + delays[Math.floor(sample / 12)]);
  expect(stamps.map(createStampCounter(250))).toEqual(range(12_000));
});

test('stamps on a wall clock that is set back an hour go on counting, and still show a gap', () => {
  const samples = [...range(3000), 3010, 3011];
  expect(samples.map((sample) => sample * 4 - (sample > 1000 ? 3.6e6 : 0)).map(createStampCounter(250))).toEqual(
    samples,
  );
});

test('a sound stamp is believed over its arrival, so an amplifier’s stated delay is kept', () => {
  const [random, timeOf] = [seededRandom(2), createStampTimer()];
  const stamps = range(1000).map((chunk) => 30 * chunk);
  expect(stamps.map((stamp) => timeOf(stamp, stamp + between(random, 80, 110)))).toEqual(stamps);
});

test('sound stamps are still believed after a dropout whose backlog comes late', () => {
  const timeOf = createStampTimer();
  const stamps = range(1000).map((chunk) => 30 * chunk);
  const [down, up] = [10_000, 15_000];
  const arrivalOf = (stamp) => (stamp >= down && stamp < up ? up + (stamp - down) / 100 : stamp + 80);
  expect(stamps.map((stamp) => timeOf(stamp, arrivalOf(stamp)))).toEqual(stamps);
});

test('a weekend’s sleep is not filled with missing samples, and those after it keep their time', () => {
  const { values, send, stream } = streamOf({ rate: 250, samplesPerPacket: 1, counterPeriod: 256 });
  const monday = 250 * 3600 * 64;
  send(0, 1000);
  send(monday, monday + 1000);
  expect(values).toHaveLength(2000);
  expect(stream.count()).toBe(monday + 1000);
});
