import { Button, Grid, Group, Input, Paper, SegmentedControl, Stack } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { type Montage, planReplay } from '../../../eeg/replay/plan';
import type { ReadOptions } from '../../../formats/recording';
import { replayPlan } from '../../../runtime/plan';
import { text } from '../../../text';
import { attempt } from '../../../ui/attempt';
import { Page } from '../../../ui/Page';
import { messageOf, Problem } from '../../../ui/Problem';
import { speeds } from '../../player/speeds';
import { addressOf, type Go } from '../../screens';
import { GuardedPage } from '../../shared/pin/Guard';
import { kindOfZip } from '../records/downloaded';
import { OpenedSession } from '../records/OpenedSession';
import { DropZone } from './DropZone';
import { type Dropped, NOTHING, withFiles } from './dropped';
import { Electrodes, montageOf } from './Electrodes';
import { Markers } from './Markers';
import { Preview } from './Preview';
import { type Picks, recordingOf } from './picks';
import { RecordingCard, type Use } from './RecordingCard';
import { useSources } from './use-sources';

/** Of a folder with more recordings than this, only the first two are read unasked. */
const MOST_UNASKED = 4;

function usualUse(place: number, count: number): Use {
  if (place === 0) return 'calibrate';
  return place === 1 || count <= MOST_UNASKED ? 'score' : 'unused';
}

function Setup({ dropped, go, onClear }: { dropped: Dropped; go: Go; onClear(): void }): ReactNode {
  const paths = dropped.recordings;
  const [uses, setUses] = useState(new Map<string, Use>());
  const [options, setOptions] = useState(new Map<string, ReadOptions>());
  const [picks, setPicks] = useState<Picks>({ roles: new Map() });
  const [chosen, setChosen] = useState<Partial<Montage>>({});
  const [speed, setSpeed] = useState('5');
  const [refusal, setRefusal] = useState<{ of: unknown[]; message?: string }>({ of: [] });

  const purposeOf = (path: string): Use => uses.get(path) ?? usualUse(paths.indexOf(path), paths.length);
  const used = paths.filter((path) => purposeOf(path) !== 'unused');
  const opened = useSources(
    dropped,
    used.map((path) => ({ path, options: options.get(path) })),
  );
  const sources = useMemo(() => opened.flatMap(({ source }) => source ?? []), [opened]);
  const read = useMemo(
    () =>
      opened.map(({ source, ...rest }) => ({
        source,
        ...rest,
        ...(source && attempt(() => recordingOf(source, picks))),
      })),
    [opened, picks],
  );
  const readAt = (path: string) => read.find((some) => some.path === path);
  const recordingsOf = (some: string[]) => some.flatMap((path) => readAt(path)?.value ?? []);
  const recordings = recordingsOf(used);
  const montage = sources.length > 0 ? montageOf(sources[0], chosen) : undefined;
  const choices = [read, uses, chosen];

  function start(): void {
    const usedTo = (use: Use) => recordingsOf(used.filter((path) => purposeOf(path) === use));
    const { value, problem } = attempt(() => montage && planReplay(usedTo('calibrate'), usedTo('score'), montage));
    if (value) go({ plan: replayPlan(value, Number(speed)) });
    else setRefusal({ of: choices, message: problem });
  }

  return (
    <>
      <Stack gap="xs">
        {paths.map((path) => (
          <RecordingCard
            key={path}
            path={path}
            use={purposeOf(path)}
            options={options.get(path)}
            opened={readAt(path)}
            onUse={(use) => setUses(new Map(uses).set(path, use))}
            onOptions={(given) => setOptions(new Map(options).set(path, given))}
          />
        ))}
      </Stack>
      {montage && (
        <Paper p="md" withBorder>
          <Grid gap="xl">
            <Grid.Col span={{ base: 12, sm: 5 }}>
              <Electrodes source={sources[0]} montage={montage} onChange={setChosen} />
            </Grid.Col>
            <Grid.Col span={{ base: 12, sm: 7 }}>
              <Markers sources={sources} picks={picks} onChange={setPicks} />
            </Grid.Col>
          </Grid>
        </Paper>
      )}
      {recordings.length > 0 && montage?.decoded[0] && (
        <Preview recordings={recordings} electrode={montage.decoded[0]} />
      )}
      <Problem message={paths.length === 0 ? text.replay.noRecording : undefined} />
      <Problem message={choices.every((choice, index) => choice === refusal.of[index]) ? refusal.message : undefined} />
      <Group align="end">
        <Input.Wrapper label={text.replay.speed} flex={1}>
          <div>
            <SegmentedControl aria-label={text.replay.speed} data={speeds()} value={speed} onChange={setSpeed} />
          </div>
        </Input.Wrapper>
        <Button size="lg" variant="default" onClick={onClear}>
          {text.replay.clear}
        </Button>
        <Button
          size="lg"
          color="green.9"
          disabled={!montage?.decoded.length || recordings.length < used.length}
          onClick={start}
        >
          {text.replay.start}
        </Button>
      </Group>
    </>
  );
}

export function ReplayPage({ go }: { go: Go }): ReactNode {
  const [dropped, setDropped] = useState(NOTHING);
  const [problem, setProblem] = useState<string>();
  const [session, openSession] = useState<File>();
  async function take(added: [string, File][]): Promise<void> {
    const lone = added.length === 1 && added[0][1];
    if (lone && /\.zip$/i.test(lone.name) && (await kindOfZip(lone)) === 'session') openSession(lone);
    else setDropped(await withFiles(dropped, added));
  }
  function add(files: Promise<[string, File][]>): void {
    setProblem(undefined);
    files.then(take).catch((error) => setProblem(messageOf(error)));
  }
  if (session) {
    const close = (): void => openSession(undefined);
    return (
      <GuardedPage onCancel={close}>
        <Page title={text.records.opened.title} onBack={close}>
          <OpenedSession file={session} />
        </Page>
      </GuardedPage>
    );
  }
  return (
    <Page title={text.replay.title} onBack={() => navigate(addressOf.home)}>
      <DropZone height={dropped.files.size > 0 ? 80 : 220} onFiles={add} />
      <Problem message={problem} />
      {dropped.files.size > 0 && <Setup dropped={dropped} go={go} onClear={() => setDropped(NOTHING)} />}
    </Page>
  );
}
