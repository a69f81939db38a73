import { navigate } from 'wouter/use-hash-location';
import '../fitting/fitting.css';
import './guide.css';
import { Button, Table, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { guideWords } from '../../../text/guides';
import { Page } from '../../../ui/Page';
import { addressOf, type GuideName } from '../../screens';
import { type Figure, stepsOf } from './steps';

const withLabels = (words: string): ReactNode =>
  words.split('**').map((part, index) => (index % 2 ? <strong key={part}>{part}</strong> : part));

const Figures = ({ figures }: { figures: Figure[] }): ReactNode => (
  <div className="guide-figures">
    {figures.map(({ name, drawing, title, about }) => (
      <figure key={name} data-figure={name}>
        {drawing}
        <figcaption>
          <strong>{title}</strong>
          <div>{about}</div>
        </figcaption>
      </figure>
    ))}
  </div>
);

/** One of the assistant's two guides. Each prints on one sheet. */
export function Guide({ name }: { name: GuideName }): ReactNode {
  const { trouble, ...all } = guideWords();
  const { title, intro, warning, troubles } = all[name];
  const other = name === 'session' ? 'setUp' : 'session';
  return (
    <div className="guide">
      <Page
        title={title}
        onBack={() => (history.length > 1 ? history.back() : navigate(addressOf.home))}
        actions={
          <>
            <Button variant="default" onClick={() => navigate(addressOf.guide(other), { replace: true })}>
              {all[other].title}
            </Button>
            <Button onClick={() => print()}>{all.print}</Button>
          </>
        }
      >
        <p>{intro}</p>
        <p className="guide-warning">{withLabels(warning)}</p>
        <ol>
          {stepsOf(name).map(({ words, figures }) => (
            <li key={words}>
              {withLabels(words)}
              {figures.length > 0 && <Figures figures={figures} />}
            </li>
          ))}
        </ol>
        <Title order={2} size="h3">
          {trouble.title}
        </Title>
        <Table
          fz="md"
          verticalSpacing={4}
          data={{ head: [trouble.seen, trouble.remedy], body: troubles.map((row) => row.map(withLabels)) }}
        />
      </Page>
    </div>
  );
}
