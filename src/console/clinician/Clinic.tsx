import { Button, Group, Stack, Tabs, Title } from '@mantine/core';
import { lazy, type ReactNode, Suspense } from 'react';
import { useParams } from 'wouter';
import { navigate } from 'wouter/use-hash-location';
import { openLiveWindow } from '../../runtime/live/broadcast';
import { text } from '../../text';
import { addressOf } from '../screens';
import { Children } from './children/Children';
import { CompetitionSetting } from './data/CompetitionSetting';
import { Trail } from './frame/Trail';
import { ClassProgress } from './reports/ClassProgress';

const Data = lazy(async () => ({ default: (await import('./data/Data')).Data }));
const ResultsPage = lazy(async () => ({ default: (await import('./records/ResultsPage')).ResultsPage }));
const Programmes = lazy(async () => ({ default: (await import('./programmes/Programmes')).Programmes }));

type Tab = keyof typeof text.clinic.tabs;

const PANELS: Record<Tab, ReactNode> = {
  children: <Children />,
  class: (
    <Stack>
      <ClassProgress />
      <CompetitionSetting />
    </Stack>
  ),
  results: <ResultsPage />,
  programmes: <Programmes />,
  data: <Data />,
};

export function Clinic(): ReactNode {
  const { tab = '' } = useParams<{ tab?: string }>();
  const open = Object.hasOwn(PANELS, tab) ? (tab as Tab) : 'children';
  return (
    <main className="clinic">
      <Tabs value={open} onChange={(name) => navigate(addressOf.clinic(name ?? ''))} keepMounted={false}>
        <div className="clinic-bar no-print">
          <Group className="clinic-width" gap="xl" style={{ rowGap: 0 }}>
            <Title order={1} size="h4">
              {text.clinic.title}
            </Title>
            <Tabs.List mr="auto">
              {Object.entries(text.clinic.tabs).map(([name, label]) => (
                <Tabs.Tab key={name} value={name} fz="md" fw={600}>
                  {label}
                </Tabs.Tab>
              ))}
            </Tabs.List>
            <Button variant="subtle" onClick={() => openLiveWindow()}>
              {text.app.play.watch}
            </Button>
          </Group>
        </div>
        {Object.entries(PANELS).map(([name, panel]) => (
          <Tabs.Panel key={name} value={name} className="clinic-width" pb="lg">
            {/* The children's pages go deeper, and draw their own. */}
            {open !== 'children' && <Trail here={text.clinic.tabs[open]} />}
            <Suspense>{panel}</Suspense>
          </Tabs.Panel>
        ))}
      </Tabs>
    </main>
  );
}
