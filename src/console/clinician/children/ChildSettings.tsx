import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { eraseChild } from '../../../records/erase';
import { assignedId } from '../../../records/programmes';
import { updateFolder } from '../../../runtime/backup-folder';
import { database } from '../../../runtime/database';
import type { Child } from '../../../session/child/child';
import type { StoredProgramme } from '../../../session/programme';
import { text } from '../../../text';
import { Confirm } from '../../../ui/Confirm';
import { Problem } from '../../../ui/Problem';
import { useAttempt } from '../../../ui/use-attempt';
import { ChildForm } from '../../shared/children/ChildForm';
import { ProgrammeSelect } from '../../shared/children/ProgrammeSelect';
import { Card } from '../reports/Card';

/** What a clinician sets for one child. */
export function ChildSettings({ child, stored }: { child: Child; stored: StoredProgramme[] }): ReactNode {
  const words = text.clinic.children;
  const [dialog, show] = useState<'settings' | 'erase'>();
  const { problem, attempt } = useAttempt();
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
            onChoose={(programmeId) => attempt(() => database.children.update(child.id, { programmeId }))}
          />
          <Button variant="default" onClick={() => show('settings')}>
            {text.app.child.editTitle}
          </Button>
          <Button variant="outline" color="red.9" ml="auto" onClick={() => show('erase')}>
            {words.erase}
          </Button>
        </Group>
        <Problem message={problem} />
      </Card>
      {dialog === 'settings' && <ChildForm child={child} onClose={close} onSaved={close} />}
      {dialog === 'erase' && (
        <Confirm
          title={words.eraseTitle(child.nickname)}
          paragraphs={words.eraseAbout}
          action={words.eraseForGood}
          onConfirm={() => eraseChild(database, child.id).then(updateFolder)}
          onClose={close}
        />
      )}
    </div>
  );
}
