import { Button, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { useForceUpdate, useInterval } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Replay } from '../../eeg/replay/replay';
import type { SimulatedChild } from '../../eeg/simulator/child';
import { PRESENTS } from '../../games/mind-trick';
import type { Monitor } from '../../runtime/monitor';
import type { Runner } from '../../session/stage/runner';
import { text } from '../../text';
import { Trace } from '../../ui/Trace';
import { Waves } from '../../ui/Waves';
import { Meter, verdictOf } from './Meter';
import { speeds } from './speeds';

const REDRAW_MS = 200;

interface PanelProps {
  monitor: Monitor;
  runner: Runner;
}

function Live({
  monitor,
  runner,
  traceHeight,
  children,
}: PanelProps & { traceHeight: number; children?(): ReactNode }): ReactNode {
  useInterval(useForceUpdate(), REDRAW_MS, { autoInvoke: true });
  return (
    <>
      <Trace channel={monitor.source.decoded[0]} samples={monitor.trace} height={traceHeight} />
      {children?.()}
      <div>
        <Group justify="space-between" gap="xs">
          <Text size="sm">{text.app.play.attentionPoints}</Text>
          <Text component="output" aria-label={text.app.play.attentionPoints} aria-live="off" fw={700}>
            {runner.state.tally.attentionPoints}
          </Text>
        </Group>
        {monitor.meter ? (
          <Meter meter={monitor.meter} sparks={runner.state.tally.sparks} />
        ) : (
          <Text size="sm" c={monitor.verdict?.rewarded ? 'green.9' : 'dimmed'}>
            {verdictOf(monitor.verdict)}
          </Text>
        )}
      </div>
    </>
  );
}

export function SimulatorPanel({ child, ...live }: PanelProps & { child: SimulatedChild }): ReactNode {
  const words = text.app.play;
  const [away, setAway] = useState(false);
  function toggle(): void {
    child.lookingAway = !away;
    setAway(!away);
  }
  return (
    <Stack component="aside" aria-label={words.simulated} className="simulator-panel" gap={6}>
      <Live {...live} traceHeight={40}>
        {() =>
          live.monitor.trial?.role === 'trick' && (
            <Text size="sm" fw={700}>
              {text.story.trick.secret(text.story.trick.signs[PRESENTS[child.secret - 1].sign])}
            </Text>
          )
        }
      </Live>
      <Button size="compact-sm" className="wrapping" color={away ? 'green.9' : 'grape.8'} onClick={toggle}>
        {away ? words.lookBack : words.lookAway}
      </Button>
    </Stack>
  );
}

export function ReplayPanel({ replay, ...live }: PanelProps & { replay: Replay }): ReactNode {
  return (
    <Stack component="aside" aria-label={text.app.play.replayed} className="replay-panel">
      <Live {...live} traceHeight={100}>
        {() => live.monitor.averages && <Waves averages={live.monitor.averages} height={200} />}
      </Live>
      <SegmentedControl
        aria-label={text.replay.speed}
        data={speeds()}
        defaultValue={String(replay.speed)}
        onChange={(speed) => Object.assign(replay, { speed: Number(speed) })}
      />
      <Text size="xs" c="dimmed">
        {text.replay.dim}
      </Text>
    </Stack>
  );
}
