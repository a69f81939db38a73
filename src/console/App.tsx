import { lazy, type ReactNode, Suspense, useDeferredValue, useEffect, useLayoutEffect, useState } from 'react';
import { Redirect, Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { exchangeWhileResting, keepExchanging } from '../runtime/exchange/schedule';
import { copySoon } from '../runtime/offline/copy';
import { holdUpdates } from '../runtime/offline/updates';
import { text } from '../text';
import { Waiting } from '../ui/Waiting';
import { Home } from './assistant/home/Home';
import type { Ended } from './Results';
import { addressOf, type Launch } from './screens';
import { GuardedPage } from './shared/pin/Guard';
import { ResetPin } from './shared/pin/ResetPin';
import { Upgrading } from './Upgrading';

const ChildPage = lazy(async () => ({ default: (await import('./assistant/child/ChildPage')).ChildPage }));
const Clinic = lazy(async () => ({ default: (await import('./clinician/Clinic')).Clinic }));
const SetUp = lazy(async () => ({ default: (await import('./assistant/set-up/SetUp')).SetUp }));
const Guide = lazy(async () => ({ default: (await import('./assistant/guide/Guide')).Guide }));
const PairHeadset = lazy(async () => ({ default: (await import('./assistant/pairing/PairHeadset')).PairHeadset }));
const SessionPage = lazy(async () => ({ default: (await import('./SessionPage')).SessionPage }));
const ReplayPage = lazy(async () => ({ default: (await import('./clinician/replay/ReplayPage')).ReplayPage }));
const Results = lazy(async () => ({ default: (await import('./Results')).Results }));

/** A page stays until the next has loaded. A blank one between would make React wait a further 300 ms. */
function useAddress(): ReturnType<typeof useHashLocation> {
  const [address, navigate] = useHashLocation();
  return [useDeferredValue(address), navigate];
}

/** The live window and a headset's stage are chosen as the page loads. */
function Reload(): ReactNode {
  useEffect(() => location.reload(), []);
  return null;
}

function Pages(): ReactNode {
  const [address, navigate] = useLocation();
  const [launch, setLaunch] = useState<Launch>();
  const [ended, setEnded] = useState<Ended>();
  const playing = address.endsWith('/play');
  const atHome = address === addressOf.home;

  useLayoutEffect(() => {
    if (address) scrollTo(0, 0);
  }, [address]);
  useEffect(() => {
    exchangeWhileResting(!playing && !address.startsWith(addressOf.setUp()));
    // Once it is left, Forward must not start the session again.
    return playing ? () => setLaunch(undefined) : copySoon();
  }, [address, playing]);
  useEffect(keepExchanging, []);
  // An update reloads the page, and only the home screen has nothing to lose by that.
  useEffect(() => (atHome ? undefined : holdUpdates()), [atHome]);

  function go(next: Launch): void {
    setLaunch(next);
    navigate(addressOf.play(next.plan.childId));
  }
  function end(session: Ended): void {
    setEnded(session);
    navigate(addressOf.ending(session.id), { replace: true });
  }
  function play({ childId = '' }: { childId?: string }): ReactNode {
    if (launch?.plan.childId !== childId) return <Redirect to={addressOf.child(childId)} replace />;
    const { plan, pairs } = launch;
    const back = (): void => navigate(addressOf.child(childId), { replace: true });
    return (
      <Suspense fallback={<Waiting message={text.app.play.loading} />}>
        {pairs ? (
          <PairHeadset
            language={plan.language}
            onBack={back}
            onPaired={(remote) => setLaunch({ plan: { ...plan, remote } })}
          />
        ) : (
          <SessionPage plan={plan} onBack={back} onEnded={end} />
        )}
      </Suspense>
    );
  }

  return (
    <Switch>
      <Route path={/[/#]reset-pin$/} component={ResetPin} />
      <Route path={/^\/(live|stage)$/} component={Reload} />
      <Route path="/">
        <Home go={go} />
      </Route>
      <Route path="/child/:id">{({ id }) => <ChildPage key={id} childId={id} go={go} />}</Route>
      <Route path="/child/:id/check-up">
        {({ id }) => <ChildPage key={`${id}/check-up`} childId={id} go={go} checkUp />}
      </Route>
      <Route path="/child/:childId/play">{play}</Route>
      <Route path="/play">{play}</Route>
      <Route path="/session/:id/:part?">
        {({ id, part }) => <Results key={id} id={id} report={part === 'report'} ended={ended} />}
      </Route>
      <Route path="/help/:topic?">{({ topic }) => <Guide name={topic === 'set-up' ? 'setUp' : 'session'} />}</Route>
      <Route path="/replay">
        <ReplayPage go={go} />
      </Route>
      <Route path="/set-up/:childId?">
        {({ childId = '' }) => (
          <GuardedPage key="set-up" onCancel={() => navigate(addressOf.child(childId))}>
            <SetUp onDone={() => navigate(addressOf.child(childId))} />
          </GuardedPage>
        )}
      </Route>
      <Route path="/clinician/:tab?/:childId?/:sessionIds?">
        <GuardedPage key="clinic" onCancel={() => navigate(addressOf.home)}>
          <Clinic />
        </GuardedPage>
      </Route>
      <Redirect to={addressOf.home} replace />
    </Switch>
  );
}

export const App = (): ReactNode => (
  <Router hook={useAddress}>
    <Upgrading />
    <Pages />
  </Router>
);
