import { Box, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { demoPlan } from '../../../runtime/plan';
import { loadPictures } from '../../../scene/projector/pictures';
import { canDraw, Stage } from '../../../scene/Stage';
import type { StageOptions } from '../../../scene/stage-loop';
import { SESSION_VERSION } from '../../../session/record';
import { createRunner } from '../../../session/stage/runner';
import { BLANK, type Script, type StageControl } from '../../../session/stage/stage-control';
import { text } from '../../../text';
import { Dialog } from '../../../ui/Dialog';
import { messageOf, Problem } from '../../../ui/Problem';
import type { KindName } from '../../../world/distractions/kind';
import type { Distraction } from '../../../world/room-state';

const REFRESH_MS = 200;

interface PreviewProps {
  onClose(): void;
  distractions: Distraction[];
  trialMs: number;
}

/** The room with a blank screen and no station. It plays the round whenever `startedAt` is null. */
function rehearsal(distractions: Distraction[]): { options: StageOptions; round: { startedAt: number | null } } {
  const round = { startedAt: null as number | null };
  function* script(stage: StageControl): Script {
    stage.show({ slide: BLANK, line: '' }, 'watch');
    for (;;) {
      yield* stage.until(() => stage.frame.settled && round.startedAt === null);
      round.startedAt = stage.state.time;
      stage.distractions.endAll();
      stage.distractions.schedule(0, distractions);
    }
  }
  const origin = performance.now();
  const runner = createRunner(
    script,
    () => {},
    () => performance.now() - origin,
  );
  const { player, programme } = demoPlan();
  const header = { version: SESSION_VERSION, startedAt: null, seed: 0, programme, player, source: null } as const;
  // Nothing flashes here, so coming back to the tab may lift its pause.
  return {
    round,
    options: { runner, origin, header, choose: runner.choose, afterFrame: () => runner.resume('hidden') },
  };
}

export function Preview({ distractions, trialMs, onClose }: PreviewProps): ReactNode {
  const words = text.editor.distractions;
  const [{ options, round }] = useState(() => rehearsal(distractions));
  const [loaded, setLoaded] = useState(false);
  const [problem, setProblem] = useState(() => (canDraw() ? null : text.app.play.noWebGl));
  const [shown, setShown] = useState({ elapsedMs: 0, playing: '' });

  useEffect(() => void loadPictures().then(setLoaded, (error) => setProblem(messageOf(error))), []);
  useInterval(
    () => {
      const { time, distractions: playing } = options.runner.state;
      setShown({
        elapsedMs: Math.min(trialMs, time - (round.startedAt ?? time)),
        playing: playing.map(({ kind }) => text.distractions.names[kind as KindName]).join(' · '),
      });
    },
    REFRESH_MS,
    { autoInvoke: true },
  );

  return (
    <Dialog title={words.preview} size="min(1100px, 118dvh)" onClose={onClose}>
      <Stack gap="xs">
        <Problem message={problem} />
        {!problem && <Box className="room-preview">{loaded && <Stage options={options} />}</Box>}
        <Progress aria-label={words.previewProgress} value={(100 * shown.elapsedMs) / trialMs} />
        <Group justify="space-between" wrap="nowrap">
          <Text role="status" lineClamp={1}>
            {shown.playing || words.previewAbout}
          </Text>
          <Button variant="default" flex="none" onClick={() => Object.assign(round, { startedAt: null })}>
            {words.again}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
