import { useFrame } from '@react-three/fiber';
import { useXR, useXRInputSourceEvent } from '@react-three/xr';
import { type ReactNode, useMemo, useState } from 'react';
import { CENTRE, type Choice, SLIDE } from '../../games/slide';
import { BY_HAND } from '../../session/protocol';
import type { StageState } from '../../session/stage/state';
import { SCREEN } from '../../world/layout';
import type { Target } from './dwell';
import { SignPlane, TargetPlane } from './Parts';
import { Reticle } from './Reticle';
import { SLIDE_UNIT } from './seat';
import { hasBothHands, sideOf } from './sides';
import { type BoardState, type Command, signsFor } from './signs';
import type { HeadsetProps, Visit } from './visit';

const DWELL_MS = 1500;
/** For an answer against the clock. */
const GLANCE_MS = 250;
const NO_CHOICES: Choice[] = [];
const TOP_LEFT = [SCREEN.centre[0] - SCREEN.width / 2, SCREEN.centre[1] + SCREEN.height / 2, SCREEN.centre[2]] as const;

type Seen = Omit<BoardState, 'byGaze' | 'unaimed'> & { choices: Choice[] };

const choicesIn = ({ prompt }: StageState): Choice[] => prompt?.choices ?? NO_CHOICES;

/** React hears only of changes. The score waits for the trial's end, since a change would evoke a wave of its own. */
function useSeen(state: StageState): Seen {
  function take(): Seen {
    const { line, paused, round } = state;
    const { points, stars } = state.tally;
    return { line, choices: choicesIn(state), paused, round, points, stars };
  }
  const [seen, setSeen] = useState(take);
  useFrame(() => {
    const sameScene = seen.line === state.line && seen.choices === choicesIn(state) && seen.paused === state.paused;
    const sameScore = state.flashing || (seen.points === state.tally.points && seen.stars === state.tally.stars);
    if (!(sameScene && sameScore && seen.round === state.round)) setSeen(take());
  }, 2);
  return seen;
}

/** The words and buttons on and under the screen. Inside it, x and -y are a slide's. */
export function Board({ options, visit }: HeadsetProps & { visit: Visit }): ReactNode {
  const { runner, header, choose } = options;
  const session = useXR((xr) => xr.session);
  const emptyHanded = useXR((xr) => xr.inputSourceStates.length === 0);
  const bothHands = useXR((xr) => hasBothHands(xr.inputSourceStates));
  const seen = useSeen(runner.state);
  const [wantsGaze, setWantsGaze] = useState(false);
  const [lookedAt, setLookedAt] = useState<Target | null>(null);
  const byGaze = wantsGaze || emptyHanded;
  const unaimed = useMemo(
    () => seen.choices.filter((choice) => choice.timed || (bothHands && !byGaze && sideOf(choice))),
    [seen.choices, bothHands, byGaze],
  );
  const signs = useMemo(() => signsFor({ ...seen, unaimed, byGaze }, header), [seen, unaimed, byGaze, header]);

  useXRInputSourceEvent(
    'all',
    'selectstart',
    ({ inputSource }) => {
      const choice = unaimed.find((one) => one.timed || sideOf(one) === inputSource.handedness);
      if (choice) choose(choice.value);
    },
    [unaimed, choose],
  );

  const targets = useMemo((): Target[] => {
    const commands: Record<Command, () => void> = {
      pause: () => runner.pause('asked'),
      resume: () => runner.resume(...BY_HAND),
      recentre: visit.recentre,
      gaze: () => setWantsGaze(!byGaze),
      leave: () => void session?.end(),
    };
    // A child who holds a controller looks at the answers to think, not to choose.
    const dwellMs = byGaze ? DWELL_MS : Infinity;
    const dwellFor = (command: Command): number =>
      command === 'gaze' ? 2 * DWELL_MS : command === 'leave' ? 2 * dwellMs : dwellMs;
    return [
      ...seen.choices
        .filter((choice) => !unaimed.includes(choice))
        .map((choice) => ({
          ...choice,
          dwellMs: byGaze && sideOf(choice) ? GLANCE_MS : dwellMs,
          act: () => choose(choice.value),
        })),
      ...signs.flatMap(({ command, ...box }) =>
        command ? [{ ...box, dwellMs: dwellFor(command), act: commands[command] }] : [],
      ),
    ];
  }, [seen, signs, unaimed, byGaze, runner, visit, session, choose]);

  return (
    <group position={TOP_LEFT} scale={SLIDE_UNIT}>
      {/* Gives a pointer's dot somewhere to land between the buttons. */}
      <mesh position={[CENTRE.x, -CENTRE.y - 150, 0]} pointerEvents="auto">
        <planeGeometry args={[SLIDE.width + 100, SLIDE.height + 380]} />
        <meshBasicMaterial visible={false} />
      </mesh>
      {signs.map((sign) => (
        <SignPlane
          key={`${sign.x} ${sign.y} ${sign.text}`}
          sign={sign}
          onTop={seen.paused === 'seat' && sign.command !== undefined}
        />
      ))}
      {targets.map((target) => (
        <TargetPlane key={`${target.x} ${target.y}`} target={target} lookedAt={target === lookedAt} />
      ))}
      <Reticle head={visit.head} state={runner.state} targets={targets} always={byGaze} onTarget={setLookedAt} />
    </group>
  );
}
