import { Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import type { LiveControls } from '../../../runtime/live/broadcast';
import type { Snapshot } from '../../../runtime/live/snapshot';
import { BY_HAND, type PauseReason } from '../../../session/protocol';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';

const LONGEST_NOTE = 500;

/** Pause and Carry on are two buttons, so that a second press in a fright cannot start the flashing again. */
export function Transport({ paused, controls }: { paused: PauseReason | null; controls: LiveControls }): ReactNode {
  const words = text.live.controls;
  const [stopping, setStopping] = useState(false);
  function askToStop(): void {
    controls.pause();
    setStopping(true);
  }
  return (
    <Group gap="xs">
      <Button size="md" onClick={() => controls.pause()}>
        {text.app.play.pause}
      </Button>
      <Button
        size="md"
        color="green.9"
        disabled={!paused || !BY_HAND.includes(paused)}
        onClick={() => controls.resume()}
      >
        {text.app.play.resume}
      </Button>
      <Button size="md" variant="default" onClick={askToStop}>
        {words.stop}
      </Button>
      {stopping && (
        <Confirm
          title={words.stopTitle}
          paragraphs={[words.stopAbout]}
          action={words.stopNow}
          onConfirm={() => controls.stop()}
          onClose={() => setStopping(false)}
        />
      )}
    </Group>
  );
}

interface InterventionsProps {
  /** Not in a pause, nor in a check-up, whose distractions are the same at every sitting. */
  canDistract: boolean;
  notes: Snapshot['notes'];
  controls: LiveControls;
}

export function Interventions({ canDistract, notes, controls }: InterventionsProps): ReactNode {
  const words = text.live.controls;
  const kinds = Object.entries(text.distractions.names).map(([value, label]) => ({ value, label }));
  const [kind, setKind] = useState(kinds[0].value);
  const [note, setNote] = useState('');
  function addNote(event: SyntheticEvent): void {
    event.preventDefault();
    if (note.trim()) controls.note(note.trim());
    setNote('');
  }
  return (
    <>
      <Group align="end" gap="xs">
        <NativeSelect
          flex={1}
          label={words.distraction}
          data={kinds}
          value={kind}
          onChange={({ target }) => setKind(target.value)}
        />
        <Button variant="default" miw={130} disabled={!canDistract} onClick={() => controls.distract(kind)}>
          {words.distract}
        </Button>
      </Group>
      <Group component="form" align="end" gap="xs" onSubmit={addNote}>
        <TextInput
          flex={1}
          label={words.note}
          placeholder={words.noteAbout}
          maxLength={LONGEST_NOTE}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
        <Button variant="default" miw={130} type="submit">
          {words.addNote}
        </Button>
      </Group>
      <div role="log" aria-label={words.notes}>
        {notes.map(({ time, text: said }) => (
          <Text key={time} size="sm" style={{ overflowWrap: 'anywhere' }}>
            <b>{words.at(time)}</b> {said}
          </Text>
        ))}
      </div>
    </>
  );
}
