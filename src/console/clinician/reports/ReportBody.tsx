import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeCourse, describeTrust, describeWaves, wavesTitle } from '../../../analysis/describe/describe-analysis';
import {
  describeDecoder,
  describeReport,
  describeStanding,
  gameTitle,
} from '../../../analysis/describe/describe-report';
import type { Section } from '../../../analysis/outcomes';
import type { GameWaves } from '../../../analysis/report/waves';
import type { FullReport } from '../../../runtime/reports/work';
import type { Header } from '../../../session/record';
import { text } from '../../../text';
import { Fold } from '../frame/Fold';
import { Card, Figures } from './Card';
import { CheckUpInShort } from './CheckUpInShort';
import { Comparisons } from './Comparisons';
import { InShort } from './InShort';
import { PaperCard } from './PaperCard';
import { WavesChart } from './WavesChart';

const EachGame = ({ all, draw }: { all: GameWaves[]; draw(waves: GameWaves): ReactNode }): ReactNode => (
  <div className="report-columns report-games">
    {all.map((waves) => (
      <div key={wavesTitle(waves)}>
        <Title order={4} size="h5">
          {wavesTitle(waves)}
        </Title>
        {draw(waves)}
      </div>
    ))}
  </div>
);

const cards = (sections: Section[]): ReactNode =>
  sections.map((section) => <PaperCard key={section.title} {...section} />);

/** The headlines, the waves, and under folds all that only a specialist reads. */
export function ReportBody({ analysis, figures, papers, header }: FullReport & { header: Header }): ReactNode {
  const words = text.reports;
  const { waves, kinds, trust } = analysis;
  const outcomes = papers.filter(({ rows }) => rows.length > 0);
  return (
    <>
      {figures?.checkUp ? <CheckUpInShort checkUp={figures.checkUp} /> : <InShort analysis={analysis} />}
      {outcomes.length > 0 && <div className="report-columns report-outcomes">{cards(outcomes)}</div>}
      {waves.length > 0 && (
        <Card title={words.waves.title} about={words.waves.about}>
          <EachGame all={waves} draw={(one) => <WavesChart waves={one} />} />
        </Card>
      )}
      {(kinds.length > 0 || trust.scoredRounds > 0) && (
        <Fold title={words.folds.distractions}>
          <Comparisons analysis={analysis} />
          {trust.scoredRounds > 0 && (
            <Card title={words.course.title}>
              <Figures rows={describeCourse(analysis)} />
            </Card>
          )}
        </Fold>
      )}
      <Fold title={words.folds.methods}>
        {cards(papers.filter(({ rows }) => rows.length === 0))}
        {waves.length > 0 && (
          <Card title={words.folds.waves}>
            <EachGame all={waves} draw={(one) => <Figures rows={describeWaves(one)} />} />
          </Card>
        )}
        <div className="report-columns">
          <Card title={words.trust.title} about={words.trust.about}>
            <Figures rows={describeTrust(analysis)} />
          </Card>
          {figures && (
            <Card title={text.results.session}>
              <Figures rows={describeReport(figures, header)} />
            </Card>
          )}
          {figures?.games.map((game) => (
            <Card key={game.game} title={text.results.decoder(gameTitle(game.game))} about={describeStanding(game)}>
              {game.problem && <Text size="sm">{game.problem}</Text>}
              {game.model && <Figures rows={describeDecoder(game)} />}
            </Card>
          ))}
        </div>
      </Fold>
    </>
  );
}
