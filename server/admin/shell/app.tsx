import type { VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { isAdministrator, loadCaller, session } from '../api/client.js';
import { Deliveries } from '../deliveries/deliveries.js';
import { EntryScreen } from '../entries/entry-screen.js';
import { Inbox } from '../entries/inbox.js';
import { FormScreen } from '../forms/form-screen.js';
import { FormsScreen } from '../forms/forms-screen.js';
import { Dialogs, closeDialogs } from '../parts/dialogs.js';
import { Heading, Loaded, Page } from '../parts/layout.js';
import { Toasts, dismissFailure } from '../parts/toasts.js';
import { SettingsScreen } from '../settings/settings-screen.js';
import { address } from '../state/address.js';
import { quietly, reloadDirectory, reloadStatus, useDirectory } from '../state/directory.js';
import { useEvery, useLoad } from '../state/loading.js';
import { useStore } from '../state/store.js';
import { Bar } from './bar.js';
import { focusHeading } from './focus.js';
import { LoginAgain, LoginScreen } from './login.js';
import { Missing, NOT_FOR_READERS, NO_SCREEN } from './missing.js';

const FRESH_SECONDS = 20;

function screenAt([section = 'forms', name, part]: string[]): VNode {
  switch (section) {
    case 'forms':
      return name ? <FormScreen key={name} alias={name} part={part} /> : <FormsScreen />;
    case 'entries':
      if (name) return <EntryScreen key={name} id={name} />;
      return (
        <Page key={section}>
          <Heading title="Inbox" about="The entries of every form." />
          <Inbox />
        </Page>
      );
    case 'deliveries':
      return (
        <Page key={section}>
          <Heading title="Deliveries" about="The emails, webhooks and chat messages that entries have caused." />
          <Deliveries />
        </Page>
      );
    case 'settings':
      return isAdministrator() ? <SettingsScreen part={name} name={part} /> : NOT_FOR_READERS;
    default:
      return NO_SCREEN;
  }
}

function Screen(): VNode {
  const [{ parts }, isFirst] = [address.value, useRef(true)];
  const [fault, forgetFault] = useErrorBoundary(reportError) as [Error | undefined, () => void];
  useLayoutEffect(() => {
    if (isFirst.current) return void (isFirst.current = false);
    forgetFault();
    closeDialogs();
    dismissFailure();
    scrollTo(0, 0);
    focusHeading();
    quietly(Promise.all([reloadDirectory(), reloadStatus()]));
  }, [parts.join('/')]);
  return fault ? <Missing title="This screen has failed" about={fault.message} /> : screenAt(parts);
}

export function App(): VNode {
  const { caller, needsLogin } = useStore(session);
  const started = useLoad(async () => {
    await loadCaller();
    return Promise.all([reloadDirectory(), reloadStatus()]);
  });
  useStore(address);
  useDirectory();
  useEvery(
    FRESH_SECONDS,
    () => session.value.needsLogin || quietly(Promise.all([loadCaller(), reloadStatus()])),
    Boolean(caller),
  );
  if (needsLogin && !caller) return <LoginScreen />;
  return (
    <>
      {caller && <Bar />}
      <main class="qa-main">
        {started.data ? (
          <Screen />
        ) : (
          <Page>
            <Loaded from={started}>{() => null}</Loaded>
          </Page>
        )}
      </main>
      <Dialogs />
      {needsLogin && <LoginAgain />}
      <Toasts />
    </>
  );
}
