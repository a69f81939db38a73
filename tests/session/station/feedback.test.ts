import { expect, onTestFinished, test } from 'vitest';
import { report, summarise } from '../../../src/analysis/report/report';
import { play } from '../../../src/eeg/simulator/play';
import { eventsOf } from '../../../src/session/protocol';
import { feedbackRules } from '../../../src/session/station/feedback';
import { programmeOf } from '../play';

const programme = programmeOf([{ game: 'anispell', rounds: 4 }], {
  story: true,
  calibration: { when: 'while-playing' },
});
const child = { seed: 3, attention: 1, rate: 100, refreshHz: 10 };

test('another rule changes all that the child is shown and the log keeps, and nothing that is measured', () => {
  const truly = play(programme, child);
  const { true: real } = feedbackRules;
  onTestFinished(() => {
    feedbackRules.true = real;
  });
  let marked = 0;
  feedbackRules.true = (show) => ({
    readFrom: () => ({ push() {}, mark: () => marked++ }),
    flash({ flash }) {
      if (flash.stimulus === 1) show({ type: 'spark', trial: flash.trial, flash: flash.sample, points: 1 });
    },
    verdict() {},
  });
  const session = play(programme, child);
  feedbackRules.true = real;

  const { shown, measured, points } = report({ ...session, header: { ...session.header, feedback: 'another' } });
  const flashes = eventsOf(session.events, 'stimulus');
  expect(marked).toBe(flashes.length);
  expect(shown.sparks).toHaveLength(flashes.filter(({ stimulus, target }) => stimulus === 1 && target !== null).length);
  expect(eventsOf(session.events, 'spark-shown')).toHaveLength(shown.sparks.length);
  expect([eventsOf(session.events, 'meter'), eventsOf(session.events, 'verdict')]).toEqual([[], []]);
  expect(points).toBe(summarise(session.header, session.events).points);
  // The child's EEG differs a little, since they see other sparks.
  const sparks = eventsOf(truly.events, 'spark').length;
  expect(sparks).toBeGreaterThan(4);
  expect(measured.sparks.length).toSatisfy((count) => count > sparks / 2 && count < shown.sparks.length);
});
