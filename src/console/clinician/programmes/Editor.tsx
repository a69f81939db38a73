import './editor.css';
import { Alert, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { isTaken } from '../../../common/free-name';
import { type Fault, programmeFaults } from '../../../formats/programme-faults';
import { fieldAt } from '../../../formats/programme-fields';
import { estimatedMs } from '../../../session/length';
import { PROGRAMME_VERSION, type Programme, programmeSchema } from '../../../session/programme';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { Warning } from '../../shared/records/Warnings';
import { Blocks } from './Blocks';
import { adviceOn } from './estimates';
import { Fields, partOf } from './Fields';
import { AdaptationForm, DecoderForm } from './Learning';
import { remarksOn } from './remarks/on-programme';

const nameTaken = (): Fault => ({ path: ['name'], place: '', message: text.editor.nameTaken });

interface EditorProps {
  /** As far as it has been typed, so it may break the schema. */
  draft: Programme;
  takenNames: string[];
  onChange(draft: Programme): void;
  onSave(programme: Programme): Promise<void>;
  onDiscard(): void;
}

export function Editor({ draft, takenNames, onChange, onSave, onDiscard }: EditorProps): ReactNode {
  const judged = useMemo(() => {
    const { data } = programmeSchema.safeParse(draft);
    if (!data) return { faults: programmeFaults(draft), remarks: [], advice: [] };
    return {
      faults: [],
      remarks: remarksOn(data),
      advice: adviceOn(data),
      length: text.editor.length(estimatedMs(data)),
    };
  }, [draft]);
  const faults = isTaken(draft.name, takenNames) ? [nameTaken(), ...judged.faults] : judged.faults;
  const whole = { value: draft, faults: [...faults, ...judged.remarks], onChange };
  const { problem, attempt } = useAttempt();
  const form = useRef<HTMLDivElement>(null);
  const refusal = useRef<HTMLDivElement>(null);
  useEffect(() => form.current?.querySelector('input')?.focus(), []);

  return (
    <Stack ref={form} className="editor">
      <Section title={text.editor.general}>
        <Fields declared={fieldAt([])} without={['version', 'decoder']} {...whole} />
      </Section>
      <Blocks {...partOf(whole, 'blocks')} />
      <DecoderForm {...whole} />
      <AdaptationForm {...partOf(whole, 'adaptation')} />
      {judged.advice.map((advice) => (
        <Warning key={advice} message={advice} />
      ))}
      <Paper p="sm" withBorder shadow="md" className="save-bar">
        <Problem message={problem} />
        <Group justify="space-between" wrap="nowrap">
          {faults.length > 0 ? (
            <Alert ref={refusal} tabIndex={-1} color="red" flex={1} py={6}>
              <b>{text.editor.refused}.</b> {text.editor.faults.line(faults[0].place, faults[0].message)}
            </Alert>
          ) : (
            <Text fw={700} size="lg" ml="xs">
              {judged.length && text.editor.takes(judged.length)}
            </Text>
          )}
          <Group gap="xs" flex="none">
            <Button variant="default" onClick={onDiscard}>
              {text.editor.discard}
            </Button>
            <Button
              onClick={() =>
                faults.length > 0
                  ? refusal.current?.focus()
                  : attempt(() => onSave(programmeSchema.parse({ ...draft, version: PROGRAMME_VERSION })))
              }
            >
              {text.editor.save}
            </Button>
          </Group>
        </Group>
      </Paper>
    </Stack>
  );
}
