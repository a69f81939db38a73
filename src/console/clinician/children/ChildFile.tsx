import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { staysOnFloor } from '../../../analysis/history/floor';
import { assignedId, programmeById } from '../../../records/programmes';
import type { Child } from '../../../session/child/child';
import { countsFor } from '../../../session/child/child';
import type { StoredSession } from '../../../session/child/stored-session';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { dayOf } from '../../../ui/dates';
import { Warning } from '../../shared/records/Warnings';
import { Fold } from '../frame/Fold';
import { Heading } from '../frame/Heading';
import { PrintButton } from '../frame/PrintButton';
import { Simulated } from '../frame/Simulated';
import { Casebook } from '../records/Casebook';
import { CheckUps } from '../reports/CheckUps';
import { GameLines } from '../reports/GameLines';
import { SessionTable } from '../reports/SessionTable';
import { AttentionAnswer } from './AttentionAnswer';
import { attendanceOf, visitsIn } from './attendance';
import { ChildSettings } from './ChildSettings';
import { CostsAnswer } from './CostsAnswer';
import { PlanAnswer } from './PlanAnswer';
import { Namesakes } from './SameChild';
import { SignalAnswer } from './SignalAnswer';
import { type ChildFindings, useOverview } from './use-overview';

interface ChildFileProps {
  child: Child;
  stored: StoredProgramme[];
  /** Newest first. */
  sessions: StoredSession[];
  onOpen(sessionId: string): void;
  onParents(): void;
}

/** Which sessions the answers rest on, and which they do not. */
function basisOf({ digests, overview }: ChildFindings, sessions: StoredSession[]): string[] {
  const words = text.childPage.basis;
  const leftOut = sessions.filter((session) => session.leftOut).length;
  const tried = overview.simulated ? 0 : digests.filter(({ simulated }) => simulated).length;
  return [...(leftOut > 0 ? [words.leftOut(leftOut)] : []), ...(tried > 0 ? [words.simulated(tried)] : [])];
}

/** A child's page: the answers first, then the records that they rest on, then the settings. */
export function ChildFile({ child, stored, sessions, onOpen, onParents }: ChildFileProps): ReactNode {
  const programme = text.programmes.named(programmeById(assignedId(child, stored), stored).name);
  const { findings, status } = useOverview(child.id, sessions);
  const about = [text.clinic.children.plays(programme), ...(findings ? basisOf(findings, sessions) : [])];
  return (
    <div className="flow">
      <Heading title={child.nickname} picture={child.avatar} about={about.join(' · ')}>
        <Button variant="default" onClick={onParents}>
          {text.parents.page.title}
        </Button>
        <PrintButton disabled={!findings} />
      </Heading>
      <Namesakes child={child} />
      {findings?.overview.simulated && <Simulated />}
      {status && <Text role="status">{status}</Text>}
      <div className="answers">
        <PlanAnswer attendance={attendanceOf(visitsIn(sessions), new Date())} />
        {findings && <AttentionAnswer childId={child.id} sessions={sessions} overview={findings.overview} />}
        {findings && <CostsAnswer overview={findings.overview} />}
      </div>
      {staysOnFloor(sessions.filter((session) => countsFor(child, session))) && (
        <Warning message={text.childPage.onFloor} />
      )}
      {findings && <SignalAnswer review={findings.overview.review} />}
      <Text size="sm" c="dimmed">
        {text.results.notMedical} <span className="print-only">{text.childPage.printed(dayOf(new Date()))}</span>
      </Text>
      <div className="child-records">
        <SessionTable sessions={sessions} attention={findings?.overview.attention} onOpen={onOpen} />
        {findings && <CheckUps digests={findings.digests} />}
      </div>
      {findings?.digests.some(({ rounds }) => rounds.length > 0) && (
        <Fold title={text.reports.progress.title}>
          <GameLines digests={findings.digests} />
        </Fold>
      )}
      <Casebook childId={child.id} sessions={sessions} />
      <ChildSettings child={child} stored={stored} />
    </div>
  );
}
