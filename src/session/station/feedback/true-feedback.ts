import type { FeedbackRule } from './rule';

const POINTS_FOR_A_SPARK = 5;
/** The meter is sent when it has moved by one of this many steps. */
const METER_STEPS = 50;

/** Shows the child just what was measured. */
export const trueFeedback: FeedbackRule = (show) => {
  let sent = '';
  return {
    flash({ flash: { trial, sample }, meter, spark, waiting, poor, tic }) {
      if (spark) show({ type: 'spark', trial, flash: sample, points: POINTS_FOR_A_SPARK });
      const value = Math.round(meter * METER_STEPS) / METER_STEPS;
      const message = { type: 'meter', trial, value, waiting, poor, ...(tic && { tic }) } as const;
      if (JSON.stringify(message) !== sent) show(message);
      sent = JSON.stringify(message);
    },
    verdict: show,
  };
};
