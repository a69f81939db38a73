import { describe, expect, test } from 'vitest';
import { amplifierSource } from '../../../src/eeg/amplifiers/source';
import { inPolarityOf, upsideDown } from '../../../src/session/polarity';
import { LSL_CLOCK_AHEAD_MS } from '../../support/emulators/lsl';
import { describeSourceContract, fakeTime, record, settled, wait } from '../../support/source-contract';
import { DEVICES, rig, session, timeSignal, timingError } from './rig';

for (const { name, id, options, montage } of DEVICES)
  describeSourceContract(name, async () => (await rig(id, options, montage)).source);
describeSourceContract('Muse without the extra electrode', async () => (await rig('muse')).source);

describe.each(DEVICES)('$name', ({ id, options, montage, rate, pzRow }) => {
  fakeTime();

  test.each([
    { fault: 'stalled', begin: 'stall', end: 'resume', seconds: 3 },
    { fault: 'stalled', begin: 'stall', end: 'resume', seconds: 12 },
    { fault: 'unplugged', begin: 'unplug', end: 'plugIn', seconds: 6 },
  ])(
    '$fault for $seconds s: the game pauses, goes on by itself and keeps time',
    async ({ fault, begin, end, seconds }) => {
      const live = await session(id, { ...options, signal: timeSignal, rateError: 0.005 }, montage);
      await wait(10_000);
      const before = [...live.row('Pz')];
      live.device[begin]();
      await wait(2000);
      expect(live.faults).toEqual([fault]);
      await wait(seconds * 1000 - 2000);
      const back = live.clock.now();
      live.device[end]();
      await wait(5000);
      expect(live.faults).toEqual([fault, null]);

      const pz = live.row('Pz');
      expect(pz.slice(0, before.length)).toEqual(before);
      expect(pz.slice(before.length + rate / 5, live.source.sampleAt(back - 200)).every(Number.isNaN)).toBe(true);
      expect(Math.abs(pz.length / rate / 1.005 - live.clock.now() / 1000)).toBeLessThan(0.15);
      expect(Math.abs(timingError(live, live.clock.now() - 500))).toBeLessThan(10);
    },
  );

  test('a loose electrode pauses the game within two seconds, until it is put back', async () => {
    const { device, faults } = await session(id, options, montage);
    device.loosen(pzRow);
    await wait(2000);
    expect(faults).toEqual(['electrode']);
    device.refit();
    await wait(2000);
    expect(faults).toEqual(['electrode', null]);
  });

  test('an input that nobody uses may float', async () => {
    const { device, faults } = await session(id, options, montage);
    device.loosen(id === 'cyton' ? 5 : 1);
    await wait(5000);
    expect(faults).toEqual([]);
  });

  test('the next child gets a fresh session from the same connection', async () => {
    const first = await session(id, { ...options, signal: timeSignal }, montage);
    first.stop();
    await wait(7000);
    const { source } = first;
    const second = record(source);
    await wait(2000);
    expect(Math.abs(second.row('Pz').length - 2 * rate)).toBeLessThan(rate / 10);
    expect(Math.abs(timingError({ source, ...second }, 1000))).toBeLessThan(8);
  });

  test('closing frees the device for other programs, even in the middle of reconnecting', async () => {
    const { amplifier, device } = await session(id, options, montage);
    device.unplug();
    device.plugIn();
    await wait(250);
    await settled(amplifier.close());
    await wait(10_000);
    expect([amplifier.state(), device.isOpen()]).toEqual(['closed', false]);
  });
});

describe('a session', () => {
  fakeTime();

  test.each(['unicorn', 'muse'])('names a flat battery as the cause on a %s', async (id) => {
    const { amplifier, device, faults } = await session(id);
    device.setBattery(0.07);
    await wait(2000);
    expect([amplifier.battery(), faults]).toEqual([expect.closeTo(0.07, 2), []]);
    device.unplug();
    await wait(2000);
    expect(faults).toEqual(['battery']);
    device.setBattery(1);
    device.plugIn();
    await wait(6000);
    expect(faults.at(-1)).toBeNull();
    device.setBattery(0);
    await wait(2000);
    expect(faults.at(-1)).toBe('battery');
  });

  test('goes on once a Cyton has been given a new battery', async () => {
    const { device, faults } = await session('cyton');
    device.powerOff();
    await wait(20_000);
    device.powerOn();
    await wait(5000);
    expect(faults).toEqual(['stalled', null]);
  });

  test('is lost after a long gap, of which nothing is recorded', async () => {
    const { device, faults, row } = await session('cyton');
    await wait(1000);
    device.unplug();
    await wait(11 * 60_000);
    const before = row('Pz').length;
    device.plugIn();
    await wait(6000);
    expect([faults.includes('lost'), row('Pz').length]).toEqual([true, before]);
  });

  test.each([1, 11])('that starts %d minutes into an outage is paused at once', async (minutes) => {
    const { device, source } = await rig('cyton');
    device.unplug();
    await wait(minutes * 60_000);
    const { faults, row } = record(source);
    await wait(10);
    expect(faults).toEqual(['unplugged']);
    device.plugIn();
    await wait(4990);
    expect(Math.abs(row('Pz').length - 1250)).toBeLessThan(15);
  });

  test('survives junk and an overrun on the serial port', async () => {
    const live = await session('cyton', { signal: timeSignal });
    live.device.junk(5000);
    live.device.overrun();
    await wait(3000);
    expect(live.faults).toEqual([]);
    expect(Math.abs(timingError(live, live.clock.now() - 500))).toBeLessThan(5);
  });

  test('on a Muse with no extra electrode decodes the mean of TP9 and TP10, and the record says so', async () => {
    const { source, row } = await session('muse');
    expect(source.info).toMatchObject({ decoded: ['TP9+TP10'], eog: null, display: null, simulated: false });
    expect(row('TP9+TP10')).toEqual(row('TP9').map((left, sample) => (left + row('TP10')[sample]) / 2));
  });

  test.each([
    { id: 'cyton', montage: {}, signs: { Pz: 1, EOG: 1, Ch8: 1 }, turned: 8 },
    { id: 'unicorn', montage: {}, signs: { Pz: 1 }, turned: 0 },
    { id: 'muse', montage: {}, signs: { TP9: -1, AF7: 1, TP10: -1, 'TP9+TP10': -1 }, turned: 3 },
    { id: 'muse', montage: { pz: 'AUX' }, signs: { Pz: 1, TP9: -1, TP10: -1 }, turned: 2 },
  ])('on a $id records a positive wave at an electrode as $signs', async ({ id, montage, signs, turned }) => {
    const { source, row } = await session(id, { signal: () => new Array(17).fill(100) }, montage);
    for (const [name, sign] of Object.entries(signs)) expect(row(name).at(-1) / 100).toBeCloseTo(sign, 1);
    expect(source.info.turnedOver).toHaveLength(turned);
  });

  test('that the first release began on a Cyton goes on the same way up', async () => {
    const source = inPolarityOf({}, (await rig('cyton', { signal: () => [100] })).source);
    const { row } = record(source);
    await wait(500);
    expect(row('Pz').at(-1)).toBeCloseTo(-100, 1);
    expect(upsideDown(source.info)).toContain('Pz');
  });

  test("records a photodiode on the Cyton's analogue pin as its trigger, with the measured lag", async () => {
    const { amplifier } = await rig('cyton', { signal: () => [0, 0, 0, 0, 0, 0, 0, 0, 1000] });
    const display = { lagMs: 40, jitterMs: 3 };
    const source = amplifierSource(amplifier, { montage: { pz: 'Ch3', eog: 'Ch1', photodiode: 'D11' }, display });
    const { row } = record(source);
    await wait(500);
    expect(source.info).toMatchObject({ trigger: 'Photodiode', eog: 'EOG', decoded: ['Pz'], display });
    expect(new Set(row('Photodiode'))).toEqual(new Set([1000]));
  });

  test("gives a lab each stimulus as a marker on liblsl's clock", async () => {
    const { device, source, zero } = await session('lsl');
    source.observe({ type: 'stimulus', time: 2900, trial: 2, stimulus: 7, target: true, late: false });
    source.observe({ type: 'resume', time: 2950 });
    source.observe({ type: 'motion', time: 2980, block: 1, phase: 'test', right: 'left', strength: 0.25 });
    await wait(10);
    expect(device.markers()).toEqual([
      { marker: 'target/7/2', time: expect.closeTo(zero + 2900 + LSL_CLOCK_AHEAD_MS, 0) },
      { marker: 'motion/left/test', time: expect.closeTo(zero + 2980 + LSL_CLOCK_AHEAD_MS, 0) },
    ]);
  });
});
