import { expect, test } from 'vitest';
import { range } from '../../src/common/numbers';
import { readClassList } from '../../src/records/class-list';
import { nextAfter, registerOf, sessionToGoOn } from '../../src/records/register';
import { listingOf } from '../../src/session/child/stored-session';
import { builtInProgramme } from '../../src/session/programmes';

/** A Thursday. */
const NOW = new Date(2026, 2, 12, 14);
const on = (day, more = {}, source = null) => ({
  childId: 'sam',
  header: { startedAt: new Date(2026, 2, day, 9).toISOString(), source, programme: builtInProgramme('school') },
  playedAt: new Date(2026, 2, day, 9).toISOString(),
  closed: true,
  ...more,
});

const checkUpOn = (day, more) => ({
  ...on(day, more),
  header: { ...on(day).header, programme: builtInProgramme('check-up') },
});

test.each([
  ['only had check-ups this week', [checkUpOn(10), checkUpOn(11), checkUpOn(12)], 'due'],
  ['lost a check-up to a crash today', [checkUpOn(12, { closed: false })], 'cutShort'],
  ['lost a check-up to a crash yesterday', [checkUpOn(11, { closed: false })], 'due'],
  ['has never played', [], 'due'],
  ['played this morning', [on(12)], 'played'],
  ['played twice on one day and once on another', [on(9), on(9), on(10)], 'due'],
  ['played on three days this week', [on(9), on(10), on(11)], 'resting'],
  ['played on three days last week', [on(2), on(4), on(8)], 'due'],
  ['only tried simulated EEG', [on(12, {}, { simulated: true })], 'due'],
  ['tried simulated EEG after a crash', [on(12, {}, { simulated: true }), on(11, { closed: false })], 'cutShort'],
  ['went on today with last week’s session', [on(6, { playedAt: NOW.toISOString() })], 'played'],
  ['has three sessions from a clock that was a year fast', [on(375), on(376), on(377)], 'due'],
  ['was cut short today on another computer', [on(12, { closed: false, elsewhere: true })], 'played'],
  ['finished no round', [on(12, { rounds: 0 })], 'due'],
  ['lost their last session to a crash', [on(11, { closed: false }), on(9)], 'cutShort'],
  ['has played since a crash', [on(11), on(9, { closed: false })], 'due'],
])('a child who %s', (_, sessions, turn) => {
  expect(registerOf([{ id: 'sam' }, { id: 'kit' }], sessions, null, NOW).map((entry) => entry.turn)).toEqual([
    turn,
    'due',
  ]);
});

const course = (sessions) => range(sessions).map((index) => on(10 - sessions + index));

test.each([
  ['a new child', [], 'first'],
  ['a child who had the first today', [checkUpOn(12)], null],
  ['a child who had the first yesterday', [checkUpOn(11)], 'second'],
  ['a child who had the first a month ago', [checkUpOn(-20)], 'first'],
  ['a child whose first was stopped', [checkUpOn(12, { stoppedEarly: true })], 'first'],
  ['a child whose second was left out', [checkUpOn(9), checkUpOn(11, { leftOut: true })], 'second'],
  ['a child who had both', [checkUpOn(9), checkUpOn(11)], null],
  ['a child whose game was cut short', [on(11, { closed: false })], null],
  ['a child with 14 sessions', [checkUpOn(-9), checkUpOn(-8), ...course(14)], null],
  ['a child with 15 sessions', [checkUpOn(-9), checkUpOn(-8), ...course(15)], 'middle'],
  ['a child who had the middle one', [...course(15), checkUpOn(11)], null],
  ['a child with 30 sessions', [checkUpOn(-2), ...course(30)], 'end'],
])('the check-up offered to %s', (_, sessions, occasion) => {
  expect(registerOf([{ id: 'sam' }], sessions, null, NOW)[0].checkUp).toBe(occasion);
});

test('a session that is running in another tab was not cut short', () => {
  expect(registerOf([{ id: 'sam' }], [on(12, { closed: false })], 'sam', NOW)[0].turn).toBe('playing');
});

test('the next child is the next who has still to play, round the register', () => {
  const register = ['due', 'played', 'resting', 'cutShort'].map((turn, id) => ({ child: { id }, turn }));
  expect(range(4).map((id) => nextAfter(register, id).id)).toEqual([3, 3, 3, 0]);
  expect(nextAfter(register.slice(0, 3), 0)).toBeUndefined();
});

test('a session finished early can go on that day, and one cut short on any', () => {
  const sessions = [on(12, { stoppedEarly: true }), on(11, { stoppedEarly: true }), on(12), on(2, { closed: false })];
  expect(sessions.map((session) => !!sessionToGoOn({}, [session], NOW))).toEqual([true, false, false, true]);
});

test('a session that went on after it was closed, and then crashed, is cut short', () => {
  const events = [{ type: 'finish', completed: false }, { type: 'closed' }, { type: 'recording', name: '' }];
  expect(listingOf(on(12).header, events)).toMatchObject({ closed: false, stoppedEarly: false, resumed: 1 });
});

const pasted = (rows, here = []) => readClassList(rows, here, 'en');

test('a class is read as a spreadsheet copies it, with headings, numbers, gaps and languages', () => {
  const { added } = pasted(
    'No.\tName\tLanguage\r\n1\t Ana \tespanol\r\n\t\t\r\n2\t"Jo ""J""\nB"\tes-MX\r\n3\tana\t3B\tInglés\r\n4\t<b>Bo\r\n',
  );
  expect(added.map(({ nickname, language }) => [nickname, language])).toEqual([
    ['Ana', 'es'],
    ['Jo "J" B', 'es'],
    ['ana 2', 'en'],
    ['<b>Bo', 'en'],
  ]);
});

test('a stray quotation mark loses no child', () => {
  expect(pasted('"Ace" Lee\nBo\n"Cy\nDi').added.map(({ nickname }) => nickname)).toEqual([
    '"Ace" Lee',
    'Bo',
    '"Cy',
    'Di',
  ]);
});

test('pasting the list again adds only who is new', () => {
  const { added, known } = pasted('Sam\nSam\nKit', pasted('Sam\nSam').added);
  expect([added.map(({ nickname }) => nickname), known]).toEqual([['Kit'], ['Sam', 'Sam 2']]);
});

test('no picture is given twice until all are taken', () => {
  const { added } = pasted(
    range(11)
      .map((number) => `Child ${number}`)
      .join('\n'),
    [{ nickname: 'Kit', avatar: 'frog' }],
  );
  expect(new Set(['frog', ...added.map(({ avatar }) => avatar)]).size).toBe(12);
});

test('a list that is not of nicknames is refused, with what to do', () => {
  expect(pasted('Sam\nA sentence that was ever so long')).toMatchObject({
    added: [],
    problem: expect.stringContaining('Shorten it to 24 letters'),
  });
  expect(() => pasted('Sam\n'.repeat(500))).toThrow('Paste at most 200');
});

const nicknamesIn = ({ added }) => added.map(({ nickname }) => nickname);

test.each([
  ...['Pupil name', 'Forename', 'Name:', 'Nombre del alumno', 'Alumno/a', 'Child’s name', 'STUDENTS'].map(
    (heading) => `${heading}\nRobin\nZoë`,
  ),
  'Class 4B, autumn\nRobin\nZoë',
  'Year 4 register\nRobin\nZoë',
  'Owls 2026\n\nName\tLanguage\nRobin\tEnglish\nZoë\tSpanish',
  'Last name\tFirst name\nLee\tRobin\nDiaz\tZoë',
  'Last name, First name\nLee, Robin\nDiaz, Zoë',
  'Apellidos;Nombre\nLee;Robin\nDiaz;Zoë',
  'ID\tNickname\nA17\tRobin\nA18\tZoë',
  'Class\tName\nOwls\tRobin\nLarks\tZoë',
  'Class name\tStudent\nOwls\tRobin\nLarks\tZoë',
  'Nickname\tFirst name\n\tRobin\n\tZoë',
  'Owls\tRobin\nOwls\tZoë',
  'A17\tRobin\nA18\tZoë',
  'Robin,English\nZoë',
  'Robin\tStudent\nZoë\tStudent',
  'Robin\tStudent\nZoë\tPrefect',
  '\uFEFFsep=;\r\n"Name";"Class"\r\n"Robin";"4B"\r\n"Zoe\u0308";"4B"\r\n;\r\n',
  'Name\rRobin\u00a0\rZoë\r',
])('the children are found in %j', (rows) => {
  expect(nicknamesIn(pasted(rows))).toEqual(['Robin', 'Zoë']);
});

test('the adult can pick another column, and hears of a name given twice and of a line with none', () => {
  const list = readClassList('Lee\tSam\tSpanish\nDiaz\tsam\nFox', [], 'en', 1);
  expect([nicknamesIn(list), list.added[0].language, list.twice, list.unnamed]).toEqual([
    ['Sam', 'sam 2'],
    'es',
    ['sam'],
    1,
  ]);
});
