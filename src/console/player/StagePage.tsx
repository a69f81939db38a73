import './play.css';
import './pairing.css';
import { Center, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type HeadsetScreen, joinStation } from '../../runtime/pairing/headset';
import { keepAwake } from '../../runtime/wake-lock';
import { loadPictures } from '../../scene/projector/pictures';
import { canDraw } from '../../scene/Stage';
import { text } from '../../text';
import { Picture } from '../../ui/Picture';
import { messageOf, Problem } from '../../ui/Problem';
import { Waiting } from '../../ui/Waiting';
import { Classroom } from './Classroom';
import { Keypad } from './Keypad';

const PICTURES = {
  connecting: 'hourglass-not-done',
  waiting: 'waving-hand',
  ended: 'chequered-flag',
  replaced: 'eyes',
} as const;

const Calm = ({ name }: { name: keyof typeof PICTURES }): ReactNode => (
  <Stack align="center" ta="center" role="status">
    <Picture name={PICTURES[name]} size={160} />
    <Title order={1}>{text.live.stage.screens[name].title}</Title>
    <Text size="xl">{text.live.stage.screens[name].about}</Text>
  </Stack>
);

/** The whole app, as a standalone headset sees it. */
export function StagePage(): ReactNode {
  const [screen, show] = useState<HeadsetScreen>({ name: 'connecting' });
  const [loaded, setLoaded] = useState(false);
  const [problem, setProblem] = useState(() => (canDraw() ? null : text.app.play.noWebGl));
  const station = useRef<ReturnType<typeof joinStation>>(null);

  useEffect(() => {
    if (problem) return;
    loadPictures().then(setLoaded, (error) => setProblem(messageOf(error)));
    station.current = joinStation(show);
    return station.current.leave;
  }, [problem]);

  const isPlaying = screen.name === 'playing';
  useEffect(() => (isPlaying ? keepAwake() : undefined), [isPlaying]);

  if (problem) return <Problem message={problem} />;
  if (screen.name === 'playing') {
    if (!loaded) return <Waiting message={text.app.play.loading} />;
    return <Classroom key={screen.session.origin} session={screen.session} />;
  }
  return (
    <Center component="main" mih="100dvh" p="md" className="hero">
      {screen.name === 'keypad' ? (
        <Keypad
          problem={screen.problem && text.live.stage.problems[screen.problem]}
          onCode={(code) => station.current?.enter(code)}
        />
      ) : (
        <Calm name={screen.name} />
      )}
    </Center>
  );
}
