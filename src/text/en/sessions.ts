const at = (field: string): string => (field ? `${field}: ` : '');

/** Session and programme files, and the commands that use them. */
export const sessions = {
  notJson: (name: string, fault: string) =>
    `${name} is not valid JSON (${fault}). Correct it there, or use a fresh copy.`,
  newer: (name: string, version: number, known: number) =>
    `${name} has format version ${version}, and this release reads up to ${known}. Update p300-classroom to open it.`,
  badProgramme: (name: string, field: string, fault: string) =>
    `${name} cannot be played. ${at(field)}${fault.replace(/\.$/, '')}. Correct it and try again.`,
  damaged: (name: string, field: string, fault: string) =>
    `${name} is damaged (${at(field)}${fault}). Download the session again.`,
  notZip: (name: string) =>
    `${name} is not a whole zip file. Give a session downloaded from the app, or download it again.`,
  lacks: (name: string, file: string) =>
    `${name} holds no ${file}, so it is not a whole session. Download the session again.`,
  otherSignal: (name: string) =>
    `The EEG in ${name} has other channels than its session recorded. Download the session again.`,
  signalEndsEarly: (name: string) =>
    `The EEG in ${name} ends before its last stimulus, so later attention points are left out.`,
  noProgramme: (name: string, builtIn: string[]) =>
    `There is no programme or file named ${name}. Choose one of ${builtIn.join(', ')}, or give a file’s path.`,
  serve: {
    port: 'the port to serve on; records belong to the port, so keep to one',
    noOpen: 'do not open a browser',
    lsl: 'also start the Lab Streaming Layer bridge',
    badPort: 'Give a whole number from 1 to 65535.',
    unknownCommand: (name: string, known: string[]) =>
      `There is no command named ${name}. Choose one of ${known.join(', ')}.`,
    running: (url: string) => `p300-classroom is at ${url} (Ctrl+C stops it)`,
    busy: (port: number) =>
      `Port ${port} is in use. If p300-classroom is already running, open http://127.0.0.1:${port}. Otherwise close the other program: records belong to the port, so --port would start with none.`,
    cannotListen: (port: number, code: string) => `Cannot serve on port ${port} (${code}). Choose another with --port.`,
    foreignHost: 'p300-classroom answers only at the address that it printed when it started.',
    lan: 'let a standalone headset pair over the local network, by HTTPS',
    lanAddress: 'with --lan, the one IPv4 address of this computer to listen on (default: all of them)',
    usb: 'let a standalone headset pair over a USB cable, after adb reverse',
    headsetPort: 'the port that the headset opens (default: one above --port)',
    badAddress: 'Give an IPv4 address of this computer, such as 192.168.1.20.',
    needs: (flag: string, other: string) => `${flag} has no effect on its own. Add ${other}.`,
    noHeadsetPort: 'The headset needs a port of its own. Choose another with --headset-port.',
    cannotListenForHeadset: (address: string, port: number, code: string) =>
      code === 'EADDRNOTAVAIL'
        ? `${address} is not an address of this computer. Correct --lan-address, or leave it out.`
        : `Cannot listen for a headset on port ${port} (${code}). Choose another with --headset-port.`,
    certificateNotKept: (path: string) =>
      `The certificate could not be kept in ${path}, so the headset will warn again after each restart.`,
    headsetAt: (urls: string[]) =>
      urls.length > 0
        ? `A headset pairs at ${urls.join(' or ')}`
        : 'A headset can pair once this computer joins a network',
    notBuilt: 'The app has not been built. Run npm run build first.',
  },
  simulate: {
    description: 'Play a whole programme with a simulated child, without a browser',
    programme: 'a built-in programme’s name, or a programme file',
    seed: 'one seed always gives the same session',
    attention: 'the share of the time that the child attends once calibration is over',
    noEeg: 'play for answers alone',
    sessions: 'play a made-up child’s first sessions, and write them as a backup',
    badSessions: (most: number) => `Give a whole number from 1 to ${most}.`,
    columns: ['Session', 'Rounds', 'Animals', 'Sparks', 'Points'],
    out: 'where to write the session, or with --sessions the backup',
    wave: 'times the size of this child’s P300, so that 0 is a child with none',
    badWave: (most: number) => `Give a number from 0 to ${most}, such as 0.5.`,
    badSeed: 'Give a whole number.',
    badAttention: 'Give a number from 0 to 1.',
    progress: (round: number, of: number) => `Round ${round} of ${of}`,
  },
  records: {
    description: 'Merges backups of any release as the app would, and lists the children',
    files: 'backup files, a group’s news, or its shared folder',
    passphrase: 'opens a group’s encrypted files',
    out: 'also write what was merged as one plain backup',
    columns: ['Child', 'Sessions', 'Stars', 'Species'],
    none: 'These backups hold no child.',
  },
  report: {
    description: 'Work a session’s figures out again from its raw EEG and log',
    file: 'a session downloaded from the app or written by simulate',
  },
};
