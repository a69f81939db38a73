const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

type Counts = Record<'children' | 'sessions' | 'programmes' | 'notes' | 'decisions' | 'erased', number>;

/** Groups, shared folders and backups: how records get from one computer to another. */
export const exchange = {
  fromHome: 'Restore, or join a group',
  awaitedSession:
    'This session’s EEG and answers have not reached this computer yet. Wait for the shared folder, or restore a file that holds it.',
  groups: {
    title: 'Groups',
    about:
      'A group, such as a school, lets its children play at any of its computers, and keeps an encrypted copy of their records in a shared folder.',
    label: 'Group',
    none: 'None: only on this computer',
    holds: (name: string, children: number) => `${name}: ${counted(children, 'child', 'children')}`,
    make: 'Make a group',
    makeAction: 'Make the group',
    join: 'Join a group',
    name: 'Name of the group',
    passphrase: 'Passphrase',
    passphraseAbout: (least: number) => `At least ${least} letters. Four unrelated words make a good one.`,
    again: 'The passphrase again',
    cannotRecover:
      'Write the passphrase down and keep it safe. A lost passphrase cannot be recovered, and without it no new computer can open the group’s files.',
    willHold: (children: number) => `The ${counted(children, 'child', 'children')} on this computer will be in it.`,
    badName: 'Give the group a name that no other group here has.',
    short: (least: number) => `Make the passphrase at least ${least} letters long.`,
    differs: 'The two passphrases differ. Type both again.',
    askTitle: 'The group’s passphrase',
    askAbout: 'These files are encrypted. Whoever made the group chose its passphrase.',
    open: 'Open',
    wrong: 'That passphrase does not open it. Try again.',
    add: (children: number) => `Add children who are in no group (${children})`,
    addTitle: (name: string) => `Add children to ${name}`,
    addAbout: 'All their records then go to the group’s other computers. They cannot be moved to another group later.',
    addAction: 'Add to the group',
  },
  folder: {
    none: 'It has no shared folder. Choose a network drive, a USB stick, or a folder that OneDrive or Google Drive keeps in step.',
    chosen: (name: string, at: string) => `Shared folder: “${name}”.${at ? ` Last exchange: ${at}` : ''}`,
    last: (group: string, at: string) => `${group}, last exchange: ${at}`,
    unsupported: 'This browser cannot write to a folder. Use Chrome or Edge, or carry the group’s news as a file.',
    choose: 'Choose a folder',
    change: 'Choose another folder',
    stop: 'Stop using the folder',
    trouble: {
      permission: (group: string) => `The browser needs your leave to go on using the shared folder of ${group}.`,
      failed: (group: string) =>
        `The shared folder of ${group} could not be reached. Check that its disk is plugged in and has room. The children can play meanwhile.`,
      newer: (group: string) =>
        `Another computer of ${group} has a newer release of this app. Update this one to go on exchanging records.`,
    },
    mend: { allow: 'Allow', again: 'Try again' },
  },
  news: {
    title: 'Save its news as a file',
    about:
      'The encrypted file holds all that is known of the group’s children, and the EEG of the sessions since this day. With no day it holds every session. On the other computer, open it with “Restore from a file”.',
    since: 'Sessions since',
    action: 'Save the file',
    name: (day: string) => `p300-classroom-news-${day}.zip`,
  },
  file: {
    title: 'Backup file',
    about:
      'One plain file, not encrypted, holds everything on this computer but the PIN and the set-up. Restoring merges a backup, or a group’s news, with what is here.',
    last: (at: string) => (at ? `Last backup: ${at}` : 'No backup has been made yet.'),
    save: 'Back up everything',
    name: (day: string) => `p300-classroom-backup-${day}.zip`,
    offered:
      'The browser was given the file. Check that it is in your downloads: until you say so, it counts as no backup.',
    plain: 'It is not encrypted, so keep it somewhere safe.',
    encrypted: 'It opens only with the group’s passphrase.',
    confirm: 'The file is saved',
    unreadable: (paths: string[]) =>
      `These parts of the file could not be read back, and will not be restored: ${paths.join(', ')}`,
    restore: 'Restore from a file',
    restoreFolder: 'Restore from a folder',
    steps: { writing: 'Backing up', checking: 'Checking the backup', restoring: 'Restoring' },
    stayedErased: (nickname: string) => `${nickname} is in that backup, but has been erased, and so was not restored.`,
    bringBack: (nickname: string) => `Bring ${nickname} back`,
  },
  refusals: {
    stopped:
      'The restore stopped part of the way. Free some disk space and restore again: it goes on where it stopped.',
    notBackup: (name: string) =>
      `${name} is cut short, or is not a backup made by this app. Nothing was changed. Use another copy of the backup.`,
    damaged: (name: string, path: string) =>
      `${name} is damaged: ${path} is missing or unreadable. Nothing was changed. Use another copy of the backup.`,
    noGroup: (name: string) =>
      `The folder “${name}” holds no group. Choose the same folder as on the group’s other computers, once it has finished copying.`,
    needsPassphrase: (name: string) =>
      `${name} is encrypted. Give its group’s passphrase in P300_PASSPHRASE, or with --passphrase.`,
    wrongPassphrase: (name: string) =>
      `The passphrase does not open ${name}. Give the one that its group was made with.`,
  },
  merge: {
    title: (source: string, at: string) => `From ${source}, ${at}`,
    nothing: 'Nothing was added: this computer already has all of that, or something later.',
    counts: ({ children, sessions, programmes, notes, decisions, erased }: Counts) =>
      [
        `Added ${counted(children, 'child', 'children')}, ${counted(sessions, 'session')} and ${counted(programmes, 'programme')}.`,
        notes > 0 && `Notes and ratings added: ${notes}.`,
        decisions > 0 && `Names, settings and marks changed: ${decisions}.`,
        erased > 0 && `Records erased, as they were on another computer: ${erased}.`,
      ]
        .filter(Boolean)
        .join(' '),
    noPin: 'The PIN does not travel with the records, and this computer has none. Set one below.',
    overruledTitle: 'Where the two sides differed, the later decision was kept:',
    overruled: (what: string, kept: string, lost: string, wasHere: boolean): string =>
      wasHere ? `${what}: now ${kept}, in place of ${lost}.` : `${what}: still ${kept}, and not ${lost}.`,
    otherVersion: (what: string, wasHere: boolean): string =>
      `${what}: ${wasHere ? 'the other version replaced this computer’s' : 'this computer’s version stays'}.`,
    values: { true: 'yes', false: 'no', null: 'none' },
    fields: {
      nickname: 'nickname',
      avatar: 'picture',
      paceMs: 'pace',
      volume: 'volume limit',
      language: 'language',
      colourBlind: 'colour-blind colours',
      reducedMotion: 'less movement',
      answersOnly: 'answers only',
      programmeId: 'assigned programme',
      joinedTo: 'joined to',
      programme: 'programme',
      competition: 'competition',
      'session/childId': 'who played a session',
      'session/leftOut': 'a session left out',
      'session/date': 'a session’s date',
      other: 'a note or rating',
    },
  },
  same: {
    open: 'Join with another record',
    offer: (nickname: string) => `“${nickname}” may be this same child, added on another computer.`,
    join: 'Join them',
    title: (nickname: string) => `Which record is also ${nickname}?`,
    other: 'The other record',
    about: (nickname: string) =>
      `Its sessions, animals, notes and ratings become ${nickname}’s, whose name and settings stay. The two can be parted again.`,
    action: 'Join as one child',
    joined: (nickname: string) => `The record “${nickname}” is joined to this child.`,
    part: 'Part them again',
  },
  erasure: {
    withFolder: (name: string) =>
      `It is also deleted from the shared folder “${name}” as soon as that can be reached, and then from the group’s other computers.`,
    noFolder:
      'The group has no shared folder here, so none is cleared. Its other computers erase it when they get this computer’s news.',
    noGroup: 'Another computer erases it only when it restores a later backup of this one.',
    elsewhere:
      'Backup files, downloads, exports and folders that are no longer in use still hold it: delete those yourself.',
  },
  date: {
    label: 'The day it was played',
    about: 'Use this when the computer’s clock was wrong. Set the clock right too.',
  },
  warnings: {
    overdue: (sessions: number, at: string) =>
      `${at ? `The last backup is from ${at}` : 'No backup has been made'}, and ${counted(sessions, 'session')} would be lost with this computer. Back up under Clinician, Data.`,
    oldFolder: (name: string) =>
      `Sessions are no longer copied to “${name}”, since folders are now encrypted. Under Clinician, Data, make a group and choose its folder. Then delete the old copies, which are not encrypted.`,
    future: (at: string) => `A session is dated ${at}, which is in the future. Check this computer’s clock.`,
    correct: 'Correct the date',
    arriving: (sessions: number) =>
      `The EEG of ${counted(sessions, 'earlier session')} is still on its way. The children can play meanwhile.`,
    incomplete: (sessions: number) =>
      `The EEG of ${counted(sessions, 'session')} is missing, because a restore was stopped or its file held only later ones. Under Clinician, Data, restore a file that holds them.`,
    notKept: 'The browser may clear these records. Keep backups.',
  },
};
