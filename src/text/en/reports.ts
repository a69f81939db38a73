const some = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
const listed = (parts: string[]): string => new Intl.ListFormat('en-GB').format(parts);
const share = (part: number, whole: number): string =>
  `${part} of ${whole}${whole > 0 ? ` (${((100 * part) / whole).toFixed(1)}%)` : ''}`;

const CLIPPED =
  'The decoder reads means over short bins, and clips very large values, so that one artefact cannot decide a choice.';
const ARVANEH = [
  'The LDA is fitted to single flashes with shrinkage, where the paper fitted averages of 12, and its filter is causal.',
  CLIPPED,
];

export const reports = {
  tooLittle: 'too little data',
  working: 'Working the figures out from the recording…',
  interval: (value: string, low: string, high: string) => `${value} (${low} to ${high})`,
  inHeadset: (game: string) => `${game}, in a headset`,
  simulated: 'Simulated EEG',
  print: 'Print or save as PDF',
  title: (nickname: string, sessions: number) =>
    `${nickname}: ${sessions === 1 ? 'session report' : `${sessions} sessions pooled`}`,
  pool: {
    files: 'a session downloaded from the app or written by simulate, or several of one child to pool',
    mixed: 'Simulated sessions cannot be pooled with real ones. Choose sessions of one sort.',
    electrodes:
      'These sessions read different electrodes, so their waves cannot be pooled. Choose sessions with the same one.',
  },
  summary: {
    title: 'In short',
    answers: (rounds: number, right: number, asked: number) =>
      `${some(rounds, 'round was', 'rounds were')} played, and ${right} of ${some(asked, 'answer was', 'answers were')} right.`,
    rounds: (rounds: number) => `${some(rounds, 'round was', 'rounds were')} played.`,
    noFlashes: 'Only games without flashes were played, so there is no response to targets to measure.',
    nothing: 'No round was finished, so there is nothing to measure.',
    response: 'The EEG showed a clear response to the targets, so attention could be measured.',
    noResponse:
      'The EEG showed no clear response to the targets, so attention could not be measured. Some children show none however well they attend. The signal review on the child’s page tells the causes apart.',
    anyDistraction: 'Rounds with distractions',
    finding: (cause: string, effects: string[]) => `${cause}: ${listed(effects)}.`,
    effects: {
      attention: 'attention fell',
      attentionTurned: 'fewer targets were noticed when it turned the child’s head',
      attentionOtherwise: 'attention fell even with the head facing the screen',
      answers: 'fewer answers were right',
      movement: 'the head moved more',
      away: 'the child turned away more',
      rejected: 'more of the signal was spoilt',
    },
    spoilt: 'Moving also disturbs the signal, so part of a fall in attention may come from that.',
    declines: 'Attention fell as the session went on.',
    poorSignal: (percent: number) =>
      `${percent.toFixed(0)}% of the signal was unusable, so read the EEG figures with care.`,
  },
  folds: {
    distractions: 'Distractions in detail',
    methods: 'Methods and all the figures',
    waves: 'The waves, measured',
  },
  waves: {
    title: 'The response to targets',
    about: 'The average EEG after a flash, with 95% bands across trials. A P300 is the hump in the target line.',
    shaded: 'Where targets stand out',
    size: 'P300 size, 300 to 700 ms',
    latency: 'P300 latency',
    interval: 'Targets stand out (permutation test)',
    span: (fromMs: number, toMs: number) => `${fromMs} to ${toMs} ms`,
    nowhere: 'nowhere',
    noWave: 'no clear wave',
    trials: 'Trials',
  },
  timeline: {
    title: 'Attention along the session',
    about:
      'Each bar is a round, with the spread of its targets. Attention is how far the EEG after targets stands above the rest, in units of its own noise: 0 is no sign of noticing. It also depends on the electrode, so never compare children by it.',
    answersTitle: 'Answers along the session',
    answersAbout: 'Each bar is a round. Attention was not measured.',
    minutes: 'min',
    unmeasured: 'Not measured',
    quiet: 'Quiet round',
    distracted: 'Distracted round',
    distraction: 'Distraction',
    byHand: 'Set off by hand',
    note: 'Note',
    noteAt: (minutes: number) => `${minutes.toFixed(1)} min`,
  },
  comparisons: {
    title: 'With and without distraction',
    about: 'Each distracted round against its quiet partner, in the same game and at the same level.',
    kindsTitle: 'By kind of distraction',
    kindsAbout:
      'The time while each kind played, against the rest of the same rounds. With allows for the other kinds. Every interval allows for all the rows, so one that lies wholly on the side of harm is a finding.',
    columns: ['Measure', 'Without', 'With', 'Difference (interval)', 'Rests on'],
    measures: {
      attention: 'Attention',
      attentionTurned: '– while turned away',
      attentionOtherwise: '– the rest of the time',
      answers: 'Right answers',
      movement: 'Head movement',
      away: 'Turned away',
      rejected: 'Spoilt signal',
    },
    finding: 'Finding',
    kind: (name: string, events: number) => `${name}, ${some(events, 'time')}`,
    pairs: (pairs: number) => some(pairs, 'pair'),
    flashes: (flashes: number, pairs?: number) =>
      `${some(flashes, 'flash', 'flashes')}${pairs ? `, ${some(pairs, 'pair')}` : ''}`,
    tooRare: (kinds: string[]) => `Too little data: ${kinds.join('; ')}.`,
    none: 'No distracted round had a quiet partner, so there is nothing to compare.',
  },
  course: {
    title: 'Recovery and time on task',
    dip: (kinds: string[] | null) =>
      `Change in attention during ${kinds ? listed(kinds).toLowerCase() : 'a distraction'}`,
    recovery: 'Time to recover once it ends',
    noDip: 'no clear dip to recover from',
    orLonger: (figure: string) => `${figure}, perhaps longer`,
    timeOnTask: 'Change in attention over ten minutes',
    units: (figure: string, units: number, unit: 'pair' | 'round') => `${figure}, from ${some(units, unit)}`,
  },
  paper: {
    departures: 'Departures from the paper’s method',
    electrode: (ours: string) => `The paper decoded Pz alone. This session decoded ${ours}.`,
    stopped:
      'The paper used a fixed number of repetitions. Here trials stopped, or were rewarded, once the decoder was sure.',
    power:
      'The power figures leave epochs out by this person’s own range, where the paper used 75 µV, and give three bands at Pz in place of its time-frequency maps.',
    /** For each decoder that follows a paper. */
    decoders: {
      rohani: [
        'The paper does not say how it chose the P300 interval or made one SVM of three searches. This takes the strongest significant run after 200 ms, and the settings that did best over all three folds.',
        'Whether the decoder beat chance is tested on single held-out flashes, since the paper’s held-out averages are too few for that.',
      ],
      'lda-arvaneh-2015': ARVANEH,
      'lda-arvaneh-2019': ARVANEH,
      'lda-ganin-2013': [
        'The filter is a causal Butterworth in place of the paper’s FIR filter, and the LDA is fitted with shrinkage.',
        CLIPPED,
      ],
      blda: [CLIPPED],
    },
  },
  trust: {
    title: 'How far to trust it',
    about: 'Practice and trials that were broken off are left out of every figure about attention.',
    rounds: 'Rounds analysed',
    scored: 'Rounds with a measure of attention',
    rejected: 'Epochs rejected',
    gaps: 'Gaps in the signal',
    gapsOf: (gaps: number, seconds: number) => (gaps === 0 ? 'none' : `${gaps}, ${seconds.toFixed(1)} s in all`),
    late: 'Stimuli drawn late',
    broken: 'Trials broken off',
    pauses: 'Pauses',
    tracked: 'Flashes with the head in view',
    untracked: 'the head was not tracked',
    byHand: 'Distractions by hand, not compared',
    share,
  },
  sessions: {
    title: 'Sessions',
    none: 'No sessions yet. Reports appear here as soon as one ends.',
    columns: ['When', 'Programme', 'Points'],
    actions: 'Report',
    gone: 'This session is no longer stored. Go back and choose another.',
    open: 'Report',
    openOf: (when: string) => `Report of ${when}`,
    all: (count: number) => `Show all ${count}`,
    results: 'Table of results',
    latest: (shown: number, count: number) => `The latest ${shown} of ${count}.`,
    noEeg: 'No EEG',
    unfinished: 'Not finished',
  },
  checkUp: {
    notes: {
      omissions: 'Fish that got no press.',
      falsePresses: 'Sharks that got a press.',
      dPrime: 'Higher tells fish from sharks better. 0 is guessing.',
      reactionMs: 'The mean over right presses.',
    },
    compared: 'The child’s page in the clinician’s area compares this check-up with their others.',
    picture: 'd′ in each part, with its 95% interval',
    conditions: ['Quiet', 'Distracted'],
    halves: ['First half', 'Second half'],
  },
  progress: {
    title: 'Answers, P300 size and level, game by game',
    about:
      'From quiet rounds. The level follows the answers, and a harder one lowers the other two lines. P300 size also follows the electrode’s fit.',
    filling: (left: number) => `Still reading ${some(left, 'session')}…`,
    notHere: (count: number) =>
      `The figures leave out ${some(count, 'session')} whose EEG and answers have not reached this computer yet.`,
    unreadable: (count: number) =>
      `${some(count, 'session')} could not be read, and ${count === 1 ? 'is' : 'are'} left out. Open a session’s report to see why.`,
    measures: { sizeUv: 'P300 size', answers: 'Right answers', level: 'Level' },
    weeks: 'wk',
    lines: 'The lines show each session as it was, and break where the pace, display, settings or amplifier changed.',
    classTitle: 'Progress of the class',
    classAbout:
      'Each child against their own earlier sessions. Among many children a finding may be chance, and no child can be compared with another. Simulated sessions are left out.',
    classColumns: ['Child', 'Sessions counted'],
    averageAbout:
      'The mean of the children’s changes in a week, with its 95% interval, from quiet rounds of the same game and pace, allowing for level. Practice can raise the first, and a better-fitted electrode the second.',
    average: 'Class average',
    noChildren: 'No child has played yet.',
  },
  export: {
    several: (count: number) => `Export ${count} sessions`,
    menu: 'Export',
    bids: 'EEG-BIDS (.zip)',
    csv: 'Tables for a spreadsheet (.zip)',
    description: 'Write a session as EEG-BIDS, or as tidy CSV tables',
    bidsOption: 'the folder of an EEG-BIDS dataset, which is made or added to',
    csvOption: 'a folder for the CSV tables',
    subjectOption: 'the child’s code in the dataset: letters and digits, never a name',
    badSubject: 'Give up to 32 letters and digits, such as 07.',
    nowhere: 'Say where to write the session, with --bids DIR or --csv DIR.',
    noEeg: 'This session holds no EEG, so it cannot be written as EEG-BIDS. Export its tables as CSV instead.',
    otherDataset: (folder: string) =>
      `${folder} holds another sort of dataset, and simulated EEG is never mixed with real. Give a new folder.`,
    notEmpty: (folder: string) => `${folder} holds files that are not a BIDS dataset. Give a new or empty folder.`,
    wrote: (files: number, folder: string) => `Wrote ${some(files, 'file')} to ${folder}`,
  },
  /** The words inside a BIDS dataset. */
  bids: {
    name: (simulated: boolean) => `${simulated ? 'SIMULATED ' : ''}p300-classroom sessions`,
    readme:
      'Visual oddball games played in a virtual classroom with distractions, exported by p300-classroom.\n\nThe EEG is raw, in microvolts, with NaN where samples were lost. Each row of an events table whose trial_type is target or nontarget is one flash. Practice and trials that were broken off are marked in the columns role and completed. Names, notes and dates are left out.',
    turnedOver: 'The values of the amplifier times -1, so that the P300 is positive',
    upsideDown: (channels: string[]) =>
      `These channels are as the amplifier gave them, with the P300 negative: ${channels.join(', ')}. Multiply them by -1 before comparing them with other recordings. The reports and the EEG-BIDS export of p300-classroom do so.`,
    task: 'The child attends to one of several flashing pictures, then answers questions about it.',
    columns: {
      sample: 'The sample at the onset, counted from 0',
      trial_type: 'target or nontarget for a flash, n/a for a flash whose class is unknown, and distraction',
      stimulus: 'Which row, column or picture was shown',
      trial: 'The trial that the event belongs to',
      game: 'The game of the trial',
      role: 'practice, calibration, scored (points from EEG) or answers (points from answers alone)',
      completed: '1 if the trial ran to its end, 0 if it was broken off',
      level: 'The level of difficulty',
      late: '1 if the flash was drawn a frame or more after it was due. The onset is when it was drawn',
      distraction: 'The kinds of distraction that were playing, joined by +',
    },
  },
};
