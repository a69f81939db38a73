import { Group, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Leaderboard, leaderboardOf } from '../../../records/leaderboard';
import type { Child } from '../../../session/child/child';
import type { Competition } from '../../../session/child/competition';
import { text } from '../../../text';
import { Picture } from '../../../ui/Picture';
import { Section } from '../../../ui/Section';
import { useSessions } from '../../shared/records/use-sessions';

function Goal({ week: { total, players }, goal }: { week: Leaderboard; goal: number }): ReactNode {
  const words = text.clinic.competition;
  const reached = total >= goal;
  return (
    <>
      <Group wrap="nowrap">
        <Progress
          flex={1}
          size={26}
          radius="xl"
          color="green.7"
          aria-label={words.kinds.goal.name}
          value={Math.min(100, (100 * total) / goal)}
        />
        <Picture name={reached ? 'party-popper' : 'chequered-flag'} size={44} />
      </Group>
      <Group justify="space-between">
        <Text fw={700} size="lg">
          {words.towards(total, goal)} {reached && `· ${words.reached}`}
        </Text>
        <Group gap={4}>
          {players.map(({ id, avatar, nickname }) => (
            <Picture key={id} name={avatar} size={32} label={nickname} />
          ))}
        </Group>
      </Group>
    </>
  );
}

const Scoreboard = ({ week: { leaders, total } }: { week: Leaderboard }): ReactNode => (
  <>
    <Group component="ol" gap={40} m={0} p={0}>
      {leaders.map(({ child, best, place }) => (
        <Group component="li" key={child.id} gap="xs">
          <Picture name={place === 1 ? 'trophy' : 'glowing-star'} size={32} />
          <Picture name={child.avatar} size={56} />
          <div>
            <Text fw={700} size="lg">
              {child.nickname}
            </Text>
            <Text>{text.clinic.competition.points(best)}</Text>
          </div>
        </Group>
      ))}
    </Group>
    <Text>{total > 0 ? text.clinic.competition.together(total) : text.clinic.competition.nobodyYet}</Text>
  </>
);

/** The week's competition, once a clinician has turned it on. */
export function ClassBoard({ pupils, competition }: { pupils: Child[]; competition: Competition }): ReactNode {
  const sessions = useSessions();
  if (!sessions) return null;
  const week = leaderboardOf(pupils, sessions, new Date());
  return (
    <Section title={text.clinic.competition.week}>
      {competition.kind === 'goal' ? <Goal week={week} goal={competition.goal} /> : <Scoreboard week={week} />}
    </Section>
  );
}
