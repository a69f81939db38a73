import { Anchor, Group, Table, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useMemo } from 'react';
import { describeEstimate, SCALES } from '../../../analysis/describe/describe-estimate';
import { describeAttention, describeChange, describeCosts } from '../../../analysis/describe/describe-overview';
import { overviewOf } from '../../../analysis/history/overview';
import { classTrends, trendsOf } from '../../../analysis/history/progress';
import type { Digest } from '../../../analysis/report/digest';
import { database } from '../../../runtime/database';
import { text } from '../../../text';
import { Picture } from '../../../ui/Picture';
import { Section } from '../../../ui/Section';
import { addressOf } from '../../screens';
import { Fold } from '../frame/Fold';
import { Columns, Figures } from './Card';
import { useDigests } from './use-digests';

function Average({ everyone }: { everyone: Digest[][] }): ReactNode {
  const { measures, averageAbout } = text.reports.progress;
  const { answers, sizeUv } = classTrends(everyone.map(trendsOf));
  const rows = [
    { label: measures.answers, value: describeEstimate(answers, SCALES.percent, true) },
    { label: measures.sizeUv, value: describeEstimate(sizeUv, SCALES.microvolts, true) },
  ];
  return (
    <>
      <Text size="sm">{averageAbout}</Text>
      <Figures rows={rows} />
    </>
  );
}

/** The headlines of a child's own page. */
function Answers({ digests }: { digests: Digest[] }): ReactNode {
  const overview = useMemo(() => overviewOf(digests), [digests]);
  const change = describeChange(overview);
  const isPulled = [...overview.costs, overview.wholeRounds].some((cost) => cost?.verdict === 'effect');
  return (
    <>
      <Table.Td>{describeAttention(overview).headline}</Table.Td>
      <Table.Td fw={change.verdict === 'effect' ? 700 : 400}>{change.headline}</Table.Td>
      <Table.Td fw={isPulled ? 700 : 400}>{describeCosts(overview).headline}</Table.Td>
    </>
  );
}

/** In the order of the alphabet: nobody is ranked. */
export function ClassProgress(): ReactNode {
  const words = text.reports.progress;
  const { attention, costs } = text.childPage;
  const children = useLiveQuery(() => database.children.toArray());
  const { ready, filling, status } = useDigests();
  const rows = useMemo(
    () =>
      ready &&
      children
        ?.toSorted((one, other) => one.nickname.localeCompare(other.nickname))
        .map((child) => ({
          child,
          digests: ready.flatMap(({ childId, digest }) => (childId === child.id && !digest.simulated ? digest : [])),
        })),
    [children, ready],
  );

  return (
    <Section title={words.classTitle} about={words.classAbout}>
      {status && (
        <Text role="status" size="sm">
          {status}
        </Text>
      )}
      {rows?.length === 0 && <Text>{words.noChildren}</Text>}
      {rows && rows.length > 0 && !filling && (
        <>
          <Table>
            <Columns names={[...words.classColumns, attention.question, attention.changing, costs.question]} />
            <Table.Tbody>
              {rows.map(({ child, digests }) => (
                <Table.Tr key={child.id}>
                  <Table.Th scope="row">
                    <Group gap="xs" wrap="nowrap">
                      <Picture name={child.avatar} size={26} />
                      <Anchor href={`#${addressOf.clinic('children', child.id)}`} inherit>
                        {child.nickname}
                      </Anchor>
                    </Group>
                  </Table.Th>
                  <Table.Td>{digests.filter(({ checkUp }) => !checkUp).length}</Table.Td>
                  {digests.length > 0 ? <Answers digests={digests} /> : <Table.Td colSpan={3} />}
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
          <Fold title={words.average}>
            <Average everyone={rows.map(({ digests }) => digests)} />
          </Fold>
        </>
      )}
    </Section>
  );
}
