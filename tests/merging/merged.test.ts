import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decided, erasure, keyOf, stampedAt } from '../../src/merging/decisions';
import { decisionsInParts } from '../../src/merging/parts';
import { merged, NO_RECORDS } from '../../src/merging/records';
import { recordsViewOf } from '../../src/merging/view';

const NOW = Date.UTC(2026, 2, 9);
const YEAR = 365 * 86_400_000;
/** One is right, one a year fast and one a day slow. */
const CLOCKS = [0, YEAR, -86_400_000];
const CHILDREN = ['ana', 'ben', 'cy'];
const SESSIONS = ['s0', 's1', 's2'];

const start = {
  decisions: stampedAt(
    Object.fromEntries([
      ...CHILDREN.map((id) => [keyOf('child', id), { nickname: id, avatar: 'fox', volume: 1 }]),
      ...SESSIONS.map((id, index) => [keyOf('session', id), { childId: CHILDREN[index] }]),
    ]),
    NOW - YEAR,
  ),
  listings: SESSIONS.map((id) => ({ id, events: 1 })),
  models: [],
};
const edit = (records, edits, now) =>
  merged(records, { ...NO_RECORDS, decisions: decided(records.decisions, edits, now) });

const [child, session, computer] = [fc.constantFrom(...CHILDREN), fc.constantFrom(...SESSIONS), fc.nat(2)];
const cell = (subject, id, field, value) =>
  fc.tuple(id, value).map(([one, given]) => ({ edits: { [keyOf(subject, one)]: { [field]: given } } }));
const act = fc.oneof(
  cell('child', child, 'nickname', fc.constantFrom('Sam', 'Kit', '\ufffd{}', '')),
  cell('child', child, 'volume', fc.nat(2)),
  cell('child', child, 'joinedTo', fc.option(child)),
  cell('session', session, 'childId', child),
  cell('session', session, 'leftOut', fc.boolean()),
  fc.oneof(child, session).map((id) => ({ brought: { decisions: erasure(id) } })),
  fc.tuple(session, fc.nat(4)).map(([id, events]) => ({ brought: { listings: [{ id, events }] } })),
  fc.tuple(child, fc.nat(4)).map(([childId, at]) => ({ brought: { models: [{ childId, key: 'learner', at }] } })),
  computer.map((from) => ({ from })),
);

/** Three computers after random edits, and some merges between them. Many edits fall in one millisecond. */
const threeComputers = fc.array(fc.tuple(computer, act, fc.nat(2)), { maxLength: 30 }).map((steps) => {
  const computers = CLOCKS.map(() => start);
  for (const [at, { edits, brought, from }, ms] of steps) {
    const exists = edits && Object.keys(edits)[0] in computers[at].decisions;
    computers[at] = exists
      ? edit(computers[at], edits, NOW + CLOCKS[at] + ms)
      : merged(computers[at], computers[from] ?? { ...NO_RECORDS, ...brought });
  }
  return computers;
});

test('merging gives the same in any order and grouping, and however often', () => {
  fc.assert(
    fc.property(threeComputers, ([a, b, c]) => {
      const all = merged(merged(a, b), c);
      for (const other of [
        merged(a, merged(b, c)),
        merged(merged(c, a), b),
        merged(b, merged(c, a)),
        merged(all, b),
        merged(all, all),
      ]) {
        expect(other).toEqual(all);
        expect(recordsViewOf(other.decisions)).toEqual(recordsViewOf(all.decisions));
      }
    }),
    { numRuns: 300 },
  );
});

test('an erasure always wins and leaves only an id, and every other session has one child who is listed', () => {
  fc.assert(
    fc.property(threeComputers, (computers) => {
      const { decisions, listings, models } = computers.reduce(merged);
      const { children, sessions } = recordsViewOf(decisions);
      for (const id of [...CHILDREN, ...SESSIONS].filter((one) =>
        computers.some((own) => keyOf('erased', one) in own.decisions),
      )) {
        expect(Object.keys(decisions).filter((key) => key.endsWith(`/${id}`))).toEqual([keyOf('erased', id)]);
        expect(JSON.stringify([listings, models, children, sessions])).not.toContain(`d":"${id}"`);
      }
      for (const { childId } of sessions) expect(children.map(({ id }) => id)).toContain(childId);
    }),
    { numRuns: 300 },
  );
});

test('the parts that travel hold all that was decided, once', () => {
  fc.assert(
    fc.property(threeComputers, ([{ decisions }]) => {
      const parts = [...decisionsInParts(decisions).values()];
      expect(Object.assign({}, ...parts)).toEqual(decisions);
      expect(parts.flatMap(Object.keys)).toHaveLength(Object.keys(decisions).length);
    }),
  );
});

test('the later decision wins field by field, and one made after seeing another wins whatever the clocks say', () => {
  const ana = (records) => recordsViewOf(records.decisions).children.find(({ id }) => id === 'ana');
  const [early, late] = [
    edit(start, { 'child/ana': { nickname: 'Early', volume: 0 } }, NOW),
    edit(start, { 'child/ana': { nickname: 'Late' } }, NOW + 1),
  ];
  expect(ana(merged(early, late))).toMatchObject({ nickname: 'Late', volume: 0 });
  const fast = edit(start, { 'child/ana': { nickname: 'Fast' } }, NOW + YEAR);
  expect(ana(merged(start, fast)).nickname).toBe('Fast');
  expect(ana(merged(fast, edit(merged(start, fast), { 'child/ana': { nickname: 'Seen' } }, NOW))).nickname).toBe(
    'Seen',
  );
});
