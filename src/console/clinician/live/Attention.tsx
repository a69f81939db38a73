import { Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { EegSnapshot } from '../../../runtime/live/snapshot';
import type { Tally } from '../../../session/tally';
import { text } from '../../../text';
import { Meter, verdictOf } from '../../player/Meter';

function standing({ calibration, role, sparks }: EegSnapshot): string {
  const words = text.live.decoder;
  if (sparks) return calibration?.outcome === 'ready' ? words.sparksAndVerdicts : words.sparks;
  if (calibration?.outcome === 'ready') return words.ready;
  if (calibration?.outcome === 'failed' || role === 'answers') return text.app.play.answersOnly;
  return calibration || role === 'calibration' ? words.learning(calibration?.trials ?? 0) : words.waiting;
}

export const Attention = ({
  eeg,
  eeg: { verdicts, meter },
  tally: { blocks, sparks },
}: {
  eeg: EegSnapshot;
  tally: Tally;
}): ReactNode => (
  <>
    <Text fw={700}>{standing(eeg)}</Text>
    {meter && <Meter meter={meter} sparks={sparks} />}
    {verdicts.length > 0 ? (
      <>
        <Table aria-label={text.live.decoder.verdicts} verticalSpacing={3}>
          <Table.Tbody>
            {verdicts.map(({ trial, block, blocks: of, evidence, rewarded, points }) => (
              <Table.Tr key={`${trial}/${block}`}>
                <Table.Td>{text.live.decoder.verdict(trial, block + 1, of)}</Table.Td>
                <Table.Td c={rewarded ? 'teal.9' : 'dimmed'} fw={rewarded ? 700 : 400}>
                  {verdictOf({ evidence, rewarded })}
                </Table.Td>
                <Table.Td ta="right">{points > 0 && text.live.decoder.points(points)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
        <Text size="sm">{text.live.decoder.totals(blocks.rewarded, blocks.missed, blocks.unclear)}</Text>
      </>
    ) : (
      <Text c="dimmed">{text.app.play.verdicts.none}</Text>
    )}
  </>
);
