import { Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { chooseLanguage } from '../../../runtime/page-language';
import { type Language, languages, text } from '../../../text';
import { Problem } from '../../../ui/Problem';
import { GuardedButton } from '../../shared/pin/Guard';

export function LanguageSwitch(): ReactNode {
  const [refused, setRefused] = useState(false);
  return (
    <Group role="group" aria-label={text.app.chooseLanguage} gap={4}>
      {(Object.keys(languages) as Language[]).map((language) => (
        <GuardedButton
          key={language}
          lang={language}
          size="compact-sm"
          color="white"
          variant={language === text.app.language ? 'outline' : 'subtle'}
          aria-pressed={language === text.app.language}
          onOpen={() => setRefused(!chooseLanguage(language))}
        >
          {languages[language].name}
        </GuardedButton>
      ))}
      <Problem message={refused ? text.app.noStorage : null} />
    </Group>
  );
}
