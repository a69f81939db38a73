import { describe, expect, test } from 'vitest';
import { measureSession } from '../../src/analysis/measures/measured-session';
import { report } from '../../src/analysis/report/report';
import { guessWatched, repetitionsToGuess } from '../../src/bci/secret-choice';
import { mean, range } from '../../src/common/numbers';
import { gaussian, seededRandom } from '../../src/common/random';
import { play, simulatedPlayer } from '../../src/eeg/simulator/play';
import { INK } from '../../src/games/slide';
import { builtInProgramme, programmeNames } from '../../src/session/programmes';
import { afterRound, ringSize } from '../../src/session/progress/course';
import { courseAfter, progressAfter } from '../../src/session/progress/fold';
import { courseSchema } from '../../src/session/progress/schema';
import { eventsOf } from '../../src/session/protocol';
import { habitatNames, speciesNamed } from '../../src/world/habitats';
import { playCourse } from '../support/course';
import { playWithoutEeg, programmeOf } from './play';

const QUICK = { rate: 100, refreshHz: 10 };
const school = builtInProgramme('school');
const short = { ...school, blocks: school.blocks.map((block) => ({ ...block, rounds: 2, breakAfterSeconds: 3 })) };
const fresh = courseSchema.parse({});
const types = (events, ...wanted) => events.filter(({ type }) => wanted.includes(type)).map(({ type }) => type);

const playAlone = (options) => playWithoutEeg({ programme: short, ...options });

test('the story is on in school and the demo, and off in the papers’ programmes and version 1 files', () => {
  expect(programmeNames.filter((name) => builtInProgramme(name).story)).toEqual(['school', 'demo']);
  expect(programmeOf([{ game: 'anispell', rounds: 1 }]).story).toBeUndefined();
});

describe('a session', () => {
  const moved = [];
  let before = '';
  const session = play(short, {
    seed: 3,
    attention: 1,
    wave: 2,
    ...QUICK,
    onFrame({ state }) {
      const now = JSON.stringify([state.pets, state.line]);
      if (state.flashing && now !== before) moved.push(now);
      before = now;
    },
  });
  const { events } = session;

  test('has three acts with one question a round, presents, the trick, and an animal that stays', () => {
    expect(eventsOf(events, 'answer').map(({ trial }) => trial)).toEqual(
      eventsOf(events, 'wake').map(({ trial }) => trial),
    );
    expect(types(events, 'habitat', 'wake', 'present', 'acts-done', 'trick', 'stays').join(' ')).toBe(
      `habitat ${'wake wake present '.repeat(3)}acts-done trick present stays`,
    );
    expect(moved).toEqual([]);
  });

  test('an animal is golden where the SVM passed its round', () => {
    const passed = eventsOf(events, 'verdict').flatMap(({ trial, rewarded }) => (rewarded ? trial : []));
    expect(passed.length).toBeGreaterThan(0);
    const judged = eventsOf(events, 'wake').filter((wake) =>
      eventsOf(events, 'verdict').some(({ trial }) => trial === wake.trial),
    );
    expect(judged.flatMap(({ trial, look }) => (look.golden ? trial : []))).toEqual(passed);
  });

  test('the trick names the present before the child says anything, from flashes that carry no label', () => {
    const [trick] = eventsOf(events, 'trick');
    const [named] = eventsOf(events, 'selection');
    expect(named).toMatchObject({ trial: trick.trial, option: trick.guess });
    expect(named.time).toBeLessThan(trick.time);
    expect(trick.guess).toBe(trick.secret);
    expect(
      new Set(eventsOf(events, 'stimulus').flatMap((flash) => (flash.trial === trick.trial ? [flash.target] : []))),
    ).toEqual(new Set([null]));
    expect(events.filter((event) => event.trial === trick.trial && ['spark', 'verdict'].includes(event.type))).toEqual(
      [],
    );
  });

  test('its report leaves the trick out, and counts the animals', () => {
    expect(measureSession(session).rounds).toHaveLength(6);
    expect(
      report(session)
        .games.map(({ game }) => game)
        .sort(),
    ).toEqual(['anispell', 'bubbles', 't-search']);
    expect(report(session).animals).toBe(eventsOf(events, 'wake').filter(({ freed }) => freed).length);
  });
});

test('no choice changes when a target appears, or which round is distracted', () => {
  const played = (place) => {
    const pick = ({ choices, right, simulated }) =>
      simulated && choices[0].value !== 'go' ? choices.at(place).value : right;
    const { events } = playAlone({ pick });
    const rounds = eventsOf(events, 'trial-start').map(({ trial, played: { block, quiet } }) => ({
      block,
      quiet,
      targets: eventsOf(events, 'stimulus')
        .flatMap((flash) => (flash.trial === trial ? Number(flash.target) : []))
        .join(''),
    }));
    return {
      order: rounds.map(({ block }) => block),
      rounds: rounds.toSorted((one, other) => one.block - other.block),
    };
  };
  const [first, last] = [played(0), played(-1)];
  expect(first.order).not.toEqual(last.order);
  expect(first.rounds).toEqual(last.rounds);
});

test('with no EEG a right answer frees the animal, and nothing pretends to read a mind', () => {
  const { events, lines, rings } = playAlone({});
  expect(eventsOf(events, 'wake').map(({ freed }) => freed)).toEqual(Array(6).fill(true));
  expect(eventsOf(events, 'wake').map(({ look }) => look.golden)).toEqual([false, false, true, true, true, true]);
  expect(types(events, 'trick', 'spark', 'spark-shown')).toEqual([]);
  expect(eventsOf(events, 'present').at(-1).kind).toBe('toy');
  expect(rings).toBe(0);
  expect(lines.filter((line) => /ring|spark|trick|thought/i.test(line))).toEqual([]);
});

test('a child who looks away is not offered the trick, and still gets a present', () => {
  const { events } = play(short, { seed: 2, attention: 0, ...QUICK, trains: false });
  expect(types(events, 'trick')).toEqual([]);
  expect(eventsOf(events, 'present').at(-1).kind).toBe('toy');
});

test.each([
  ['in an act', (events) => eventsOf(events, 'wake').length === 3],
  ['in free play', (events) => eventsOf(events, 'choice').some(({ kind }) => kind === 'play')],
])('a crash %s loses no animal, and the session goes on from there', (_, until) => {
  const cut = playAlone({ until });
  const freed = eventsOf(cut.events, 'wake').map(({ look }) => look.name);
  expect(
    courseAfter(cut.header, cut.events)
      .album.map(({ name }) => name)
      .sort(),
  ).toEqual([...new Set(freed)].sort());
  const { events, pets } = playAlone({ past: cut.events });
  expect(types(events, 'habitat', 'acts-done', 'stays')).toEqual(['habitat', 'acts-done', 'stays']);
  expect(eventsOf(events, 'wake')).toHaveLength(6);
  expect(pets).toHaveLength(6);
});

test('a reload between a right answer and the leap frees the same animal, without playing the round again', () => {
  const whole = playAlone({}).events;
  const answers = eventsOf(whole, 'answer');
  // The first round of an act, and a later one.
  for (const answer of [answers[2], answers[3]]) {
    const { events } = playAlone({ past: whole.slice(0, whole.indexOf(answer) + 1) });
    const { time: _, ...wake } = eventsOf(whole, 'wake').find(({ trial }) => trial === answer.trial);
    expect(wake.freed).toBe(true);
    expect(eventsOf(events, 'wake')).toContainEqual(expect.objectContaining(wake));
    expect(eventsOf(events, 'trial-start')).toHaveLength(6);
  }
});

test('an animal is in the log on the very frame of its right answer', () => {
  const { events } = playAlone({ until: (logged) => eventsOf(logged, 'answer').length > 0 });
  expect(eventsOf(events, 'wake')).toMatchObject([{ freed: true }]);
});

test.each([
  ['the story', short, 'rested present rested present present'],
  ['a programme with no story', { ...short, story: false }, 'rested rested'],
])('a reload anywhere between two acts of %s loses no break or treat, and repeats none', (_, programme, wanted) => {
  const whole = playAlone({ programme }).events;
  const marks = (events) => events.filter(({ type, kind }) => type === 'rested' || kind === 'treat');
  for (const last of [eventsOf(whole, 'round-end')[1], ...marks(whole)]) {
    const { events } = playAlone({ programme, past: whole.slice(0, whole.indexOf(last) + 1) });
    expect(types(marks(events), 'rested', 'present').join(' ')).toBe(wanted);
  }
});

test('the child sees no points, stars or streaks in the story, as they do outside it', () => {
  function scoresSeen(programme) {
    const seen = new Set();
    play(programme, {
      seed: 3,
      ...QUICK,
      trains: false,
      onFrame({ state: { line, slide } }) {
        if (/\b(points?|stars?|score|in a row)\b/i.test(line)) seen.add(line);
        for (const { kind, name, text } of slide.items)
          if ((kind === 'picture' && /^(glowing-)?star$|^fire$/.test(name)) || /^\+\d/.test(text))
            seen.add(name ?? text);
      },
    });
    return [...seen];
  }
  expect(scoresSeen(short)).toEqual([]);
  expect(scoresSeen({ ...short, story: false })).toContain('star');
});

test('the stars and levels that a child already has are kept', () => {
  const progress = { ...simulatedPlayer().progress, stars: 210, levels: { anispell: 7.5 }, practised: ['anispell'] };
  const { header, events } = playAlone({ player: { ...simulatedPlayer(), progress } });
  expect(eventsOf(events, 'trial-start').find(({ game }) => game === 'anispell').played.level).toBe(7.5);
  expect(progressAfter(header, events).stars).toBe(210 + 6 * 3);
});

test('the first flash comes within 60 s on the first day, and within 30 s once the games are known', () => {
  const [first, second] = playCourse(1, 2, undefined, short).map(({ events }) => eventsOf(events, 'stimulus')[0].time);
  expect(first).toBeLessThan(60_000);
  expect(second).toBeLessThan(30_000);
});

test('thirty sessions lead any child through all six habitats, with two or three new species in each', () => {
  const one = {
    ...school,
    blocks: [{ ...school.blocks[0], rounds: 3, settings: { ...school.blocks[0].settings, repetitions: 2 } }],
  };
  const asked = new Set();
  const wanted = (value) => speciesNamed(value) && !asked.has(value) && asked.add(value);
  let player = simulatedPlayer();
  const days = range(31).map(() => {
    const known = player.progress.course?.album.length ?? 0;
    // Asks for each new animal in turn, as the sparkle on its card invites.
    const { header, events, lines } = playAlone({
      programme: one,
      player,
      pick: ({ right, choices }) => choices.find(({ value }) => wanted(value))?.value ?? right,
    });
    player = { ...player, progress: progressAfter(header, events) };
    return {
      habitat: eventsOf(events, 'habitat')[0].habitat,
      added: player.progress.course.album.length - known,
      finale: lines.some((line) => line.includes('dance')),
      keepsakes: lines.filter((line) => line.startsWith('You won')).length,
    };
  });
  expect(new Set(days.slice(0, 30).map(({ habitat }) => habitat))).toEqual(new Set(habitatNames));
  expect(days.map(({ added }) => added)).toEqual([...range(6).flatMap(() => [3, 3, 2, 2, 2]), 0]);
  expect(days.flatMap(({ finale }, day) => (finale ? day + 1 : []))).toEqual([5, 10, 15, 20, 25, 30]);
  expect(days.map(({ keepsakes }) => keepsakes)).toEqual([...range(6).flatMap(() => [0, 1, 0, 0, 1]), 0]);
  expect(player.progress.course.residents).toHaveLength(30);
});

describe('the ring', () => {
  const { header, events } = playAlone({ until: (logged) => eventsOf(logged, 'wake').length > 0 });
  const [habitat, wake] = ['habitat', 'wake'].map((type) => eventsOf(events, type)[0]);
  const after = (count, sparks, right) =>
    courseAfter(header, [habitat, ...range(count).map(() => ({ ...wake, heard: true, sparks, right }))]);

  test('follows today’s signal, judged only on rounds that were answered rightly', () => {
    expect(ringSize(after(8, 5, true))).toBeGreaterThan(3 * ringSize(after(8, 1, true)));
    expect(ringSize(after(8, 0, false))).toBe(ringSize(fresh));
  });

  const ringOfEight = (ring) => ({ ...fresh, sparksInARound: 5, ring });

  test('is filled by a right answer alone once a child’s signal has proved too faint to count on', () => {
    expect(afterRound(fresh, 0, true).full).toBe(false);
    expect(afterRound(after(2, 0, true), 0, true)).toMatchObject({ full: true, left: { sparks: 0, hearts: 0 } });
    expect(afterRound(after(2, 0, true), 1, false)).toMatchObject({ full: false, left: { sparks: 1 } });
  });

  test('keeps all that it holds until it is full', () => {
    expect(afterRound(ringOfEight({ sparks: 1, hearts: 0 }), 1, true)).toMatchObject({
      full: false,
      left: { sparks: 2, hearts: 4 },
    });
    expect(afterRound(ringOfEight({ sparks: 2, hearts: 4 }), 3, false)).toMatchObject({
      full: true,
      left: { sparks: 1, hearts: 0 },
    });
  });
});

test.each([0.4, 0.6, 1, 2])(
  'at a separation of %f, the trick flashes enough to be right four times in five',
  (separation) => {
    const random = seededRandom(1, separation);
    const repetitions = repetitionsToGuess(separation, 25);
    const flashes = () =>
      range(4 * repetitions).map((index) => ({
        stimulus: index % 4,
        score: gaussian(random) + (index % 4 === 2 ? separation : 0),
      }));
    expect(mean(range(2000).map(() => Number(guessWatched(flashes()) === 2)))).toBeGreaterThan(0.8);
    expect(repetitionsToGuess(0.35, 25)).toBeNull();
  },
);

test.each(range(4))('the demo shows visitor %i a spark, a leap, a distraction and the trick in two minutes', (seed) => {
  const { events } = play(builtInProgramme('demo'), { seed, ...QUICK });
  expect(eventsOf(events, 'wake')[0]).toSatisfy(({ freed, time }) => freed && time < 42_000);
  expect(eventsOf(events, 'distraction-start').length).toBeGreaterThan(0);
  expect(eventsOf(events, 'trick')).toHaveLength(1);
  expect(Math.abs(events.at(-1).time / 60_000 - 2)).toBeLessThan(0.4);
});

test('each kind of question is shown once, before the first round that asks it', () => {
  const events = playCourse(2, 3, undefined, short).flatMap((session) => session.events);
  const taught = eventsOf(events, 'practised').filter(({ game }) => game.startsWith('rule/'));
  const kinds = [...new Set(eventsOf(events, 'answer').map(({ kind }) => kind))];
  expect(kinds.length).toBeGreaterThan(1);
  expect(taught.map(({ game }) => game)).toEqual(kinds.map((kind) => `rule/${kind}`));
  for (const [index, kind] of kinds.entries())
    expect(events.indexOf(taught[index])).toBeLessThan(events.findIndex((event) => event.kind === kind));
});

test.each(['anispell', 'bubbles'])(
  'in %s a child with no ring to follow has their animal marked all through',
  (game) => {
    function marked(changes) {
      const flags = [];
      const blocks = short.blocks.filter((block) => block.game === game);
      play(
        { ...short, blocks, forVisitors: true, ...changes },
        {
          seed: 1,
          ...QUICK,
          onFrame({ state: { flashing, slide, tally }, stop }) {
            if (tally.rounds > 0) stop();
            const isMark = ({ kind, colour }) => kind !== 'text' && [INK.marker, INK.gold].includes(colour);
            if (flashing) flags.push(Number(slide.items.some(isMark)));
          },
        },
      );
      return mean(flags);
    }
    // A lit bubble is white all over.
    expect(marked({ hideRing: true })).toBeGreaterThan(0.8);
    expect(marked({})).toBe(0);
  },
);

test('a round that was left at its question is not counted as played', () => {
  const session = play(short, {
    seed: 1,
    ...QUICK,
    onFrame({ state: { tally, slide }, stop }) {
      if (tally.rounds === 1 && slide.choices?.length === 4) stop();
    },
  });
  expect(measureSession(session).trust).toMatchObject({ rounds: 2, finishedRounds: report(session).rounds });
  expect(report(session).rounds).toBe(1);
});
