const of = (part: number, whole: number): string => `${part} of ${whole}`;

export const results = {
  title: (nickname: string) => `Well done, ${nickname}!`,
  replayTitle: 'Replay finished',
  simulated: 'Simulated EEG: made by a program, not recorded from a person.',
  noEeg: 'Played without EEG, so all points come from answers.',
  stoppedEarly: 'This session ended early. Everything up to then was kept.',
  maybeBlinks: (rounds: number[]) =>
    `In ${rounds.length === 1 ? 'round' : 'rounds'} ${rounds.join(', ')}, the response to targets could not be told from blinking at them. The child noticed the targets either way, and kept their sparks. To settle it, add an EOG electrode beside the eye, and do the blink check.`,
  notMedical: 'These figures describe how a game was played. They have no norms, and are not a diagnosis.',
  forAdults: 'For the adult',
  download: 'Download the session',
  done: 'Done',
  unsaved: 'This browser could not store the whole session. Download it now under Report, then free some disk space.',
  stars: (count: number): string => (count === 1 ? 'star' : 'stars'),
  points: (count: number): string => (count === 1 ? 'point' : 'points'),
  streak: (_count: number): string => 'right in a row',
  session: 'The session',
  decoder: (game: string) => `The decoder: ${game}`,
  labels: {
    programme: 'Programme',
    length: 'Length',
    points: 'Points',
    attentionPoints: 'of which from EEG',
    answers: 'Right answers',
    blocks: 'Verdicts that the target was noticed',
    sparks: 'Sparks',
    measured: 'Measured again from the EEG',
    animals: 'Animals freed',
    unclear: 'Verdicts withheld for a poor signal',
    distractions: 'Distractions',
    electrode: 'EEG read from',
    display: 'Display lag',
  },
  of,
  length: (minutes: number, rounds: number) =>
    `${minutes.toFixed(1)} min${rounds > 0 ? `, ${rounds} ${rounds === 1 ? 'round' : 'rounds'}` : ''}`,
  unmeasured: 'not measured on this station',
  lag: (lagMs: number, jitterMs: number) => `${lagMs.toFixed(0)} ms, jitter ${jitterMs.toFixed(1)} ms`,

  sparks: (count: number, minutes: number) =>
    `${count}, or ${(count / (minutes || 1)).toFixed(1)} for each minute of flashing`,
  measured: (points: number, sparks: number) =>
    `${points} points from EEG, with ${sparks} sparks. The child was shown the figures above.`,
  sparksAlone:
    'Attention earned sparks from the first flash. The decoder did not beat chance on the rounds played, so it judged none. This says nothing about the child.',
  recording: 'Recording',
  judging: {
    blocks: (repetitions: number) =>
      `The decoder beat chance on held-out trials, so attention earned points, judged every ${repetitions === 1 ? 'repetition' : `${repetitions} repetitions`}.`,
    round:
      'Attention earned sparks from the first flash. The decoder beat chance on held-out rounds, and judged each round after that.',
    sure: 'The decoder beat chance on held-out trials, so attention earned points, each time as soon as the decoder was sure.',
    selection:
      'The decoder beat chance on held-out trials, so it made a choice after the last flash of each trial. Right choices earned points.',
    'sure-selection':
      'The decoder beat chance on held-out trials, so it made each choice as soon as it was sure. Right choices earned points.',
    none: 'The decoder beat chance on held-out trials, but no later round offered points from EEG.',
  },
  standing: {
    figures: 'Points came from answers alone. The decoder was fitted afterwards.',
    unfinished: 'Calibration had not finished, so points came from answers alone.',
    chance:
      'The decoder did not beat chance, so points came from answers alone. This says nothing about the child: check that the Pz electrode touches the skin, and try again another day.',
    weak: 'The decoder beat chance but would have missed most rewards, so points came from answers alone. This says nothing about the child: a better electrode contact or a slower pace may help.',
    'no-signal':
      'There was too little clean signal to calibrate, so points came from answers alone. Refit the electrodes before the next session.',
  },
  waves: {
    title: 'Average wave after a flash',
    target: (count: number) => `Target (${count})`,
    nontarget: (count: number) => `Other (${count})`,
    time: 'ms',
    size: 'µV',
  },
};
