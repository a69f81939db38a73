import { NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import type { Child } from '../../../../session/child/child';
import { progressOf } from '../../../../session/child/child';
import type { StoredSession } from '../../../../session/child/stored-session';
import { catalogueOf, type Language, languageOf, languages, text } from '../../../../text';
import { messageOf, Problem } from '../../../../ui/Problem';
import { Heading } from '../../frame/Heading';
import { PrintButton } from '../../frame/PrintButton';
import { attendanceOf, visitsIn } from '../attendance';
import { useOverview } from '../use-overview';
import { Sheet } from './Sheet';

/** The sheet for a child's parents, at first in the child's own language. */
export function ParentsPage({ child, sessions }: { child: Child; sessions: StoredSession[] }): ReactNode {
  const { page } = text.parents;
  const [language, setLanguage] = useState(child.language ?? languageOf(text.app.language));
  const [words, setWords] = useState<typeof text>();
  const [problem, setProblem] = useState<string>();
  const { findings, status } = useOverview(child.id, sessions);
  useEffect(() => {
    let wanted = true;
    setProblem(undefined);
    catalogueOf(language).then(
      (catalogue) => wanted && setWords(catalogue),
      (error) => wanted && setProblem(messageOf(error)),
    );
    return () => {
      wanted = false;
    };
  }, [language]);

  return (
    <>
      <div className="flow no-print">
        <Heading title={page.title} about={page.about}>
          <NativeSelect
            aria-label={page.language}
            value={language}
            data={Object.entries(languages).map(([value, { name }]) => ({ value, label: name }))}
            onChange={({ target }) => setLanguage(target.value as Language)}
          />
          <PrintButton variant="filled" disabled={!findings || !words} />
        </Heading>
        <Problem message={problem} />
        {status && <Text role="status">{status}</Text>}
      </div>
      {findings && words && (
        <Sheet
          child={child}
          album={progressOf(child, sessions).course?.album ?? []}
          attendance={attendanceOf(visitsIn(sessions), new Date())}
          words={words}
          {...findings}
        />
      )}
    </>
  );
}
