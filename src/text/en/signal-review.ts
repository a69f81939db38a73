/** Whether the EEG can read a child, and what to do next. */
export const signalReview = {
  question: 'Signal review',
  verdicts: {
    clear: 'A clear wave',
    faint: 'A faint wave',
    'poor-contact': 'Poor contact',
    'no-wave': 'No measurable wave, although they answer rightly',
    'not-attending': 'Not attending',
    'too-early': 'Too early to say',
  },
  meanings: {
    clear: 'The EEG shows when this child notices a target. Carry on as you are.',
    faint:
      'The response is there, but small against the rest of their EEG. That says nothing about how well they attend.',
    'poor-contact': 'Most of the signal was spoilt, so it says nothing about the child.',
    'no-wave': 'About one child in eight is like this. It is no fault of theirs or of the fitting.',
    'not-attending': 'Their answers are close to guessing. This goes by the answers, and never by a weak signal.',
    'too-early': 'It usually takes three sessions with EEG and questions.',
  },
  next: 'Next steps',
  steps: {
    refit: 'Refit the electrodes: part the hair, add paste or gel, and secure the cable.',
    'slow-pace': 'Slow the pace of the flashes in their settings, since a slower pace gives a larger wave.',
    'add-electrodes': 'Add electrodes, if the amplifier has room: the wave may show better elsewhere.',
    'play-for-answers':
      'Let them play for answers alone, by switching on “Answers only” in their settings. The game is whole without EEG.',
    talk: 'Talk to the child. They may be tired or bored, or not have understood what to watch for.',
  },
  /** The child can read these too. */
  assistant: {
    refit: 'The signal was poor last time. Part the hair, add paste or gel, and secure the cable.',
    talk: 'Before you start, ask how the games are going, and go over what to watch for together.',
  },
  basis: {
    wave: (separation: number, rounds: number) =>
      `Over ${rounds} rounds, the response to targets was ${separation.toFixed(2)} times their own noise.`,
    noWave: (rounds: number) => `Over ${rounds} rounds, no response to targets stood out from their own noise.`,
    spoilt: (percent: number) => `Spoilt signal: ${percent}%.`,
    answers: (right: number, asked: number, byChance: number) =>
      `Right answers: ${right} of ${asked}, where guessing gets about ${byChance}.`,
  },
  parents:
    'The sensor picks up little or nothing in some children, and your child is one of them. That is common, and says nothing about how well they attend.',
};
