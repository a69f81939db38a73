import { Button, Divider, Group, NativeSelect, Stack, Title } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { fieldAt } from '../../../formats/programme-fields';
import { type DistractionPlan, distractionPlanSchema, kindsOn, presets } from '../../../session/distraction-plan';
import { isQuietRound, scheduleDistractions } from '../../../session/distraction-schedule';
import { planForDay } from '../../../session/todays-distractions';
import { text } from '../../../text';
import { Hint } from '../../../ui/Hint';
import { kinds } from '../../../world/distractions';
import type { Distraction } from '../../../world/room-state';
import { Fields, type Part, partOf } from './Fields';
import { KindRow } from './KindRow';
import { Ruler } from './Timeline';

const Preview = lazy(async () => ({ default: (await import('./Preview')).Preview }));

type PresetName = keyof typeof presets;
const presetNames = Object.keys(presets) as PresetName[];

const fingerprint = (plan: DistractionPlan): string =>
  JSON.stringify(kindsOn(plan).map(({ kind, settings }) => [kind.name, settings]));

/** What the distracted round of a pair would hold, at the highest level. */
function sampleOf(written: DistractionPlan, seed: number, durationMs: number): Distraction[] {
  const { data: plan } = distractionPlanSchema.safeParse(written);
  const round = Number(isQuietRound({ seed, block: 0, round: 0 }));
  return plan
    ? scheduleDistractions({ seed, block: 0, round, plan: planForDay(plan, seed), durationMs, intensity: 1 })
    : [];
}

export function Distractions({ trialMs, ...plan }: Part<DistractionPlan> & { trialMs: number }): ReactNode {
  const words = text.editor.distractions;
  const [seed, setSeed] = useState(1);
  const [previewed, setPreviewed] = useState<Distraction[]>();
  const sample = sampleOf(plan.value, seed, trialMs);
  const preset = presetNames.find((name) => fingerprint(presets[name]) === fingerprint(plan.value));

  return (
    <Stack gap="xs">
      <Divider mb="xs" />
      <Group justify="space-between" align="end">
        <div>
          <Title order={4}>{words.title}</Title>
          <Hint maw={440}>{words.about}</Hint>
        </div>
        <Group align="end" gap="xs">
          <NativeSelect
            label={words.preset}
            data={[
              ...presetNames.map((value) => ({ value, label: words.presets[value] })),
              { value: '', label: words.custom, disabled: true },
            ]}
            value={preset ?? ''}
            onChange={(event) => plan.onChange(presets[event.currentTarget.value as PresetName])}
          />
          <Button variant="default" onClick={() => setSeed(seed + 1)}>
            {words.another}
          </Button>
          <Button variant="light" disabled={sample.length === 0} onClick={() => setPreviewed(sample)}>
            {words.preview}
          </Button>
        </Group>
      </Group>
      <Fields<DistractionPlan> declared={fieldAt(['blocks', 0, 'distractions'])} {...plan} />
      <Stack gap={4}>
        <div className="kind-row">
          <Ruler trialMs={trialMs} />
        </div>
        {kinds.map((kind) => (
          <KindRow
            key={kind.name}
            kind={kind}
            trialMs={trialMs}
            sample={sample.filter((one) => one.kind === kind.name)}
            {...partOf(partOf(plan, 'kinds'), kind.name)}
          />
        ))}
      </Stack>
      <Hint>{words.legend}</Hint>
      <Suspense>
        {previewed && <Preview distractions={previewed} trialMs={trialMs} onClose={() => setPreviewed(undefined)} />}
      </Suspense>
    </Stack>
  );
}
