const some = (count: number, one: string): string => `${count} ${one}${count === 1 ? '' : 's'}`;
const lower = (title: string): string => title[0].toLowerCase() + title.slice(1);
const listed = (parts: string[]): string => new Intl.ListFormat('en-GB').format(parts);

/** What the figures say about a child, in a teacher's words. */
export const findings = {
  verdicts: { effect: 'An effect', 'no-larger': 'No large effect', 'too-little': 'Too little data to say' },
  attended: {
    watched: (rounds: number, of: number) => `Seen to be watching in ${rounds} of ${some(of, 'quiet round')}`,
    answers: (rounds: number, of: number) => `Right in ${rounds} of ${some(of, 'quiet round')}`,
  },
  axis: { watched: 'Quiet rounds watched', answers: 'Quiet rounds answered rightly' },
  about: {
    watched:
      'A round counts as watched when the EEG responds more to its targets than to the other flashes. Looking away scores about 5%. A faint signal lowers the figure too, so never compare children by it.',
    answers:
      'Most sessions had no EEG, or a wave too small to judge single rounds by, so this goes by the answers. The game gets harder as they improve, which the trend allows for.',
  },
  noQuietRounds: 'No round without distractions has been measured yet.',
  latest: (sessions: number, percent: string) =>
    `That is ${percent}, in the latest ${sessions === 1 ? 'session' : `${sessions} sessions`}.`,
  answers: (right: number, asked: number) => `Right answers: ${right} of ${asked}.`,
  answering: {
    knowing: (byChance: number) => `Better than guessing, which gets about ${byChance}.`,
    guessing: (byChance: number) => `No better than guessing, which gets about ${byChance}.`,
    'too-little': (byChance: number) => `Too few to tell from guessing, which gets about ${byChance}.`,
  },
  faint: 'The EEG can miss rounds in which the child did watch, and the answers suggest that it has.',
  trend: {
    up: 'Attention in the games is rising',
    down: 'Attention in the games is falling',
    noLarger: (points: number) => `No change larger than ${some(points, 'point')}`,
    unconfirmed: 'The EEG has changed, but the answers do not confirm it',
    electrode: 'A change in the electrode’s fit does this too, so it is not counted as a change in the child.',
    needs: 'It takes more sessions of the same games and pace, over a week or more.',
    figure: {
      watched: (change: string, sessions: number) =>
        `The percentage of quiet rounds watched changed by ${change} over ${sessions} sessions.`,
      answers: (change: string, sessions: number) =>
        `At the same level, the percentage of right answers changed by ${change} over ${sessions} sessions.`,
    },
    caution: {
      up: 'Practice with the games can do this. It does not show a change in class.',
      down: 'Tiring of the games can do this. It does not show a change in class.',
    },
  },
  groups: { seen: 'Things seen', heard: 'Things heard', people: 'People' },
  otherGroups: { seen: 'Other things seen', heard: 'Other things heard', people: 'Other people' },
  wholeRounds: 'Whole rounds with distractions',
  times: (events: number, kinds: string[]) =>
    `${some(events, 'time')}${kinds.length > 0 ? `: ${listed(kinds.map(lower))}` : ''}`,
  costs: { attention: 'Costs attention', away: 'Turns the child’s head', answers: 'Costs right answers' },
  noLarger: {
    attention: (limit: string) => `No loss of attention larger than ${limit}`,
    away: (limit: string) => `Turns the head for no more than ${limit} of its time`,
    answers: (limit: string) => `Costs no more than ${limit} of the answers`,
  },
  loss: (percent: string) => `Attention lost: ${percent}.`,
  shift: {
    away: (without: string, withIt: string, change: string) =>
      `Turned away: ${without} of the time without, ${withIt} with, a change of ${change}.`,
    answers: (without: string, withIt: string, change: string) =>
      `Right answers: ${without} without, ${withIt} with, a change of ${change}.`,
  },
  lossAxis: 'Attention lost',
  costsAbout:
    'Attention lost is how much weaker the EEG’s response to targets is while a distraction plays than in the rest of the round. The truth may lie anywhere in its range. A kind gets its own row once it stands out.',
  pulls: (titles: string[]) => `Pulled away by ${listed(titles.map(lower))}`,
  noOneKind: 'Rounds with distractions go worse, but no one kind stands out',
  noGroupLarger: (limit: string) => `No group costs more than ${limit} of attention while it plays`,
  noneLarge: 'No group has a large effect',
  noDistractions: 'No distractions have been played yet',
  headlines: {
    watched: 'Quiet rounds watched',
    watchedNote: (percent: string) => `The EEG showed watching in ${percent}.`,
    rounds: 'Rounds played',
    noEeg: 'Watching is measured only from EEG.',
    notMeasured:
      'Watching is measured only in quiet rounds, from a clear wave. Its absence says nothing against the child.',
    answers: 'Right answers',
    distractions: 'Distractions',
    signal: 'Usable signal',
    clearResponse: 'It showed a clear response to the targets.',
    noResponse: 'It showed no clear response to the targets.',
  },
  session: {
    dips: 'Attention dipped while distractions played.',
    noLarger: {
      attention: (limit: string) => `Rounds with distractions showed no loss of attention larger than ${limit}.`,
      answers: (limit: string) => `Rounds with distractions lost no more than ${limit} of the answers.`,
    },
    tooLittle: 'There is too little data to say what distractions cost.',
    kindsOpen: 'There is too little data to say that of every single kind.',
  },
};
