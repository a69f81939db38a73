const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
const megabytes = (bytes: number): string =>
  bytes < 1e9 ? `${Math.ceil(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;

/** The clinician's area. */
export const clinic = {
  title: 'Clinician',
  trail: 'Where you are',
  home: 'Home',
  tabs: { children: 'Children', class: 'Class', results: 'Results', programmes: 'Programmes', data: 'Data' },
  children: {
    none: 'No children yet. Add them on the home page.',
    plays: (programme: string) => `Programme: ${programme}`,
    assigned: 'Assigned programme',
    erase: 'Erase',
    eraseTitle: (nickname: string) => `Erase ${nickname}?`,
    eraseAbout:
      'This erases their settings, stars, sessions, EEG, notes, ratings and decoders from this computer. It cannot be undone.',
    eraseForGood: 'Erase for good',
  },
  competition: {
    title: 'Competition',
    about:
      'Shown on the home page, and started afresh each Monday. It counts points from answers alone, never from EEG or simulated sessions.',
    kinds: {
      off: { name: 'Off', about: 'Each child sees only their own stars.' },
      goal: { name: 'Shared class goal', about: 'Everyone’s points fill one bar. Nobody is ranked.' },
      scoreboard: {
        name: 'Class scoreboard',
        about: 'The leaders are shown with their best session. Nobody is shown as last.',
      },
    },
    goal: 'Points to gather in a week',
    badGoal: (least: number, most: number) => `Give a whole number from ${least} to ${most}.`,
    week: 'This week in class',
    together: (points: number) => `Together we have ${counted(points, 'point')}.`,
    towards: (points: number, goal: number) => `${points} of ${goal} points`,
    reached: 'Goal reached. Well done, everyone!',
    nobodyYet: 'A new week. Who will play first?',
    points: (points: number) => counted(points, 'point'),
  },
  pin: {
    title: 'PIN',
    about:
      'A PIN keeps children out of this area, reports, notes and settings, and from changing or finishing a session. It does not encrypt anything.',
    ask: 'Enter the PIN',
    label: 'PIN',
    unlock: 'Unlock',
    wrong: 'That is not the PIN. Try again.',
    forgot: 'Forgotten the PIN?',
    code: 'Recovery code',
    codeAbout:
      'It was shown when the PIN was set, and it removes the PIN. If it is lost too, ask whoever looks after this computer.',
    wrongCode: 'That is not the recovery code. Try again.',
    keepCode: 'Write down its recovery code, and keep that away from children. It is shown only now:',
    resetTitle: 'Remove the forgotten PIN?',
    resetWait: 'This takes a day’s wait, which the home page announces. Then come back here to remove it.',
    startWait: 'Start the wait',
    resetAbout: 'All children, sessions and programmes are kept. Set a new PIN under Clinician, Data.',
    resetAsked: (from: string) => `Somebody asked to remove the PIN without knowing it, and can do so from ${from}.`,
    keep: 'Keep the PIN',
    wasRemoved: (at: string) =>
      `A forgotten PIN was removed on ${at}. If that was not an adult, set a new one under Clinician, Data.`,
    isSet: 'A PIN is set.',
    newPin: 'New PIN',
    again: 'The same again',
    differs: 'The two PINs differ. Type both again.',
    rule: '4 to 8 digits',
    broken: 'Type 4 to 8 digits.',
    set: 'Set the PIN',
    change: 'Change the PIN',
    remove: 'Remove the PIN',
  },
  storage: {
    title: 'Storage',
    use: (used: number) => `${megabytes(used)} used. A browser does not say how much of the disk is free.`,
    kept: 'The browser has agreed never to clear these records to make room.',
    notKept:
      'The browser may clear these records if the disk runs low. Bookmarking or installing the app helps it agree to keep them.',
    ask: 'Ask the browser to keep them',
    refused: 'The browser did not agree. Keep a backup.',
    removeDemos: (count: number) => `Remove demos and replays (${count})`,
    removeDemosTitle: 'Remove all demos and replays?',
    removeDemosAbout: ['The children’s sessions are kept.'],
    remove: 'Remove',
  },
  warnings: {
    full: 'Storage is nearly full. Free some disk space, or back up and then erase children who have left, under Clinician.',
  },
};
