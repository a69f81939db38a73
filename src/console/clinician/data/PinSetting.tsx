import { Button, Code, Group, PasswordInput, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { InputError } from '../../../common/input-error';
import { isPin, removePin, setPin } from '../../../records/pin';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { Section } from '../../../ui/Section';
import { useAttempt } from '../../../ui/use-attempt';
import { PIN_INPUT } from '../../shared/pin/PinDialog';
import { useSetting } from '../../shared/records/use-setting';

export function PinSetting(): ReactNode {
  const words = text.clinic.pin;
  const isSet = Boolean(useSetting('pin'));
  const [typed, setTyped] = useState('');
  const [again, setAgain] = useState('');
  const [code, showCode] = useState('');
  const { problem, attempt } = useAttempt();

  async function save(): Promise<void> {
    if (!isPin(typed)) throw new InputError(words.broken);
    setTyped('');
    setAgain('');
    if (typed !== again) throw new InputError(words.differs);
    showCode(await setPin(database, typed));
  }

  return (
    <Section title={words.title} about={words.about}>
      <div role="status">
        {isSet && <Text>{words.isSet}</Text>}
        {isSet && code && (
          <Text>
            {words.keepCode}{' '}
            <Code fz="lg" fw={700}>
              {code}
            </Code>
          </Text>
        )}
      </div>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt(save);
        }}
      >
        <Group align="end" gap="xs">
          <PasswordInput
            {...PIN_INPUT}
            w={140}
            size="sm"
            label={words.newPin}
            description={words.rule}
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
          <PasswordInput
            {...PIN_INPUT}
            w={140}
            size="sm"
            label={words.again}
            value={again}
            onChange={(event) => setAgain(event.currentTarget.value)}
          />
          <Button type="submit">{isSet ? words.change : words.set}</Button>
          {isSet && (
            <Button variant="default" onClick={() => attempt(() => removePin(database))}>
              {words.remove}
            </Button>
          )}
        </Group>
      </form>
      <Problem message={problem} />
    </Section>
  );
}
