import { NumberInput, Radio, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { setCompetition } from '../../../records/groups';
import { database } from '../../../runtime/database';
import { CLASS_GOAL, type Competition, competitionSchema, NO_COMPETITION } from '../../../session/child/competition';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { useSetting } from '../../shared/records/use-setting';

function Choices({ saved }: { saved: Competition }): ReactNode {
  const words = text.clinic.competition;
  const [draft, setDraft] = useState<{ kind: string; goal: number | string }>(saved);
  const { problem, attempt } = useAttempt();

  function change(changed: typeof draft): void {
    setDraft(changed);
    const { data } = competitionSchema.safeParse(changed);
    if (data) attempt(() => setCompetition(database, data));
  }

  return (
    <>
      <Radio.Group aria-label={words.title} value={draft.kind} onChange={(kind) => change({ kind, goal: saved.goal })}>
        <Stack gap="sm">
          {Object.entries(words.kinds).map(([kind, { name, about }]) => (
            <Radio key={kind} size="md" value={kind} label={name} description={about} />
          ))}
        </Stack>
      </Radio.Group>
      {draft.kind === 'goal' && (
        <NumberInput
          maw={280}
          label={words.goal}
          step={500}
          allowDecimal={false}
          value={draft.goal}
          error={!competitionSchema.safeParse(draft).success && words.badGoal(CLASS_GOAL.least, CLASS_GOAL.most)}
          onChange={(goal) => change({ ...draft, goal })}
        />
      )}
      <Problem message={problem} />
    </>
  );
}

export function CompetitionSetting(): ReactNode {
  const saved = useSetting('competition');
  return (
    <Section title={text.clinic.competition.title} about={text.clinic.competition.about}>
      {saved !== undefined && <Choices saved={saved ?? NO_COMPETITION} />}
    </Section>
  );
}
