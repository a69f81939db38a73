const some = (count: number, one: string): string => `${count} ${one}${count === 1 ? '' : 's'}`;

/** A child's page in the clinician's area. */
export const childPage = {
  settings: 'Programme and settings',
  printed: (day: string) => `Printed on ${day}.`,
  onFloor:
    'They have stayed on the easiest level, where the games can get no easier. Watch a round with them, check that they understand it, and try fewer distractions or a slower pace.',
  basis: {
    leftOut: (count: number) => `${some(count, 'session')} left out of the figures`,
    simulated: (count: number) => `${some(count, 'simulated session')} not counted`,
  },
  attention: {
    question: 'Are they attending?',
    changing: 'Is anything changing?',
    day: (measure: string) => `${measure}, with 95% range`,
    medication: 'Medication',
    poorSleep: 'Poor sleep',
    breaks: 'The line breaks where the games, pace or amplifier changed.',
  },
  costs: {
    question: 'What pulls them away?',
    bars: 'Attention lost, with its likely range.',
    basis: 'What this rests on',
  },
  plan: {
    question: 'Are they coming?',
    done: (done: number, planned: number) =>
      done > planned ? `${done} sessions, of ${planned} planned` : `${done} of ${planned} sessions`,
    planned: (planned: number) => `The plan is ${planned} a week.`,
    pace: (done: number, planned: number) => `${done.toFixed(1)} a week, of ${planned} planned.`,
    last: (day: string) => `Last on ${day}.`,
    earlier: (count: number) => `${some(count, 'session')} came before these weeks.`,
    calendar: (done: number, planned: number) => `A calendar with ${done} of ${planned} sessions done`,
    session: 'Session',
    checkUp: 'Check-up',
  },
};
