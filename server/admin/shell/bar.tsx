import type { VNode } from 'preact';
import { isAdministrator, logOut, session } from '../api/client.js';
import type { Status } from '../api/types.js';
import { saveDrafts } from '../editor/draft.js';
import { openDialog } from '../parts/dialogs.js';
import { Icon } from '../parts/icon.js';
import { type Tab, Tabs } from '../parts/layout.js';
import { Menu } from '../parts/menu.js';
import { counted } from '../parts/words.js';
import { PasswordDialog } from '../settings/password.js';
import { address, hrefOf, mayLeaveTab } from '../state/address.js';
import { status } from '../state/directory.js';
import { useStore } from '../state/store.js';
import { focusHeading } from './focus.js';

function trouble({ failed, retrying, pending, emailProblem }: Status): [words: string, show: string] | undefined {
  if (failed > 0) return [`${counted(failed, 'delivery has', 'deliveries have')} failed.`, 'failed'];
  if (retrying > 0)
    return [`${counted(retrying, 'delivery is', 'deliveries are')} failing, and being tried again.`, 'pending'];
  return pending > 0 && emailProblem ? ['Emails are waiting, because no mail server is set up.', 'pending'] : undefined;
}

export function Bar(): VNode {
  const [[section = 'forms'], known] = [address.value.parts, useStore(status)];
  const [warning, show] = (known && trouble(known)) ?? [];
  const tab = (name: string, words: string): Tab => [hrefOf(name === 'forms' ? [] : [name]), words, section === name];
  const tabs = [tab('forms', 'Forms'), tab('entries', 'Inbox'), tab('deliveries', 'Deliveries')];
  const name = session.value.caller?.name ?? '';
  return (
    <header class="qa-text">
      <button type="button" class="qa-button qa-skip" onClick={focusHeading}>
        Skip to the content
      </button>
      <div class="qa-bar">
        <span class="qa-brand">
          <Icon name="logo" /> <span>Quire</span>
        </span>
        <Tabs label="Main" tabs={isAdministrator() ? [...tabs, tab('settings', 'Settings')] : tabs} />
        <Menu
          icon="user"
          label={`${name}: your account`}
          items={[
            { words: 'Change password', action: () => openDialog(<PasswordDialog />) },
            { words: 'Log out', action: () => saveDrafts().then(() => (mayLeaveTab() ? logOut() : undefined)) },
          ]}
        >
          <span>{name}</span>
        </Menu>
      </div>
      <div role="status">
        {warning && section !== 'deliveries' && (
          <p class="qa-banner">
            <Icon name="problem" />
            <span>
              {warning} <a href={hrefOf(['deliveries'], { show })}>See why</a>
            </span>
          </p>
        )}
      </div>
    </header>
  );
}
