import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { changeChildren } from '../../../records/children';
import { assignedId } from '../../../records/programmes';
import { erase } from '../../../records/take-in';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { ChildForm } from '../../shared/children/ChildForm';
import { ProgrammeSelect } from '../../shared/children/ProgrammeSelect';
import { correct } from '../records/correct';
import { useErasureReach } from '../records/use-erasure-reach';
import { Card } from '../reports/Card';
import { JoinDialog, JoinedRecords } from './SameChild';

/** What a clinician sets for one child. */
export function ChildSettings({ child, stored }: { child: Child; stored: StoredProgramme[] }): ReactNode {
  const words = text.clinic.children;
  const [dialog, show] = useState<'settings' | 'join' | 'erase'>();
  const { problem, attempt } = useAttempt();
  const reach = useErasureReach(child.id);
  const close = (): void => show(undefined);
  return (
    <div className="no-print">
      <Card title={text.childPage.settings}>
        <Group align="end" gap="xs">
          <ProgrammeSelect
            label={words.assigned}
            size="sm"
            maw={360}
            stored={stored}
            value={assignedId(child, stored)}
            onChoose={(programmeId) => attempt(() => changeChildren(database, [child.id], { programmeId }))}
          />
          <Button variant="default" onClick={() => show('settings')}>
            {text.app.child.editTitle}
          </Button>
          <Button variant="default" onClick={() => show('join')}>
            {text.exchange.same.open}
          </Button>
          <Button variant="outline" color="red.9" ml="auto" onClick={() => show('erase')}>
            {words.erase}
          </Button>
        </Group>
        <JoinedRecords child={child} />
        <Problem message={problem} />
      </Card>
      {dialog === 'settings' && <ChildForm child={child} onClose={close} onSaved={close} />}
      {dialog === 'join' && <JoinDialog child={child} onClose={close} />}
      {dialog === 'erase' && (
        <Confirm
          title={words.eraseTitle(child.nickname)}
          paragraphs={[words.eraseAbout, reach, text.exchange.erasure.elsewhere]}
          action={words.eraseForGood}
          onConfirm={() => correct([child.id], () => erase(database, child.id))}
          onClose={close}
        />
      )}
    </div>
  );
}
