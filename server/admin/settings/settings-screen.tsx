import type { VNode } from 'preact';
import { Page, Tabs } from '../parts/layout.js';
import { NO_SCREEN } from '../shell/missing.js';
import { hrefOf } from '../state/address.js';
import { status } from '../state/directory.js';
import { DestinationsScreen } from './destinations.js';
import { Privacy } from './privacy.js';
import { TemplateEditor } from './template-editor.js';
import { TemplatesScreen } from './templates.js';
import { TokensScreen } from './tokens.js';
import { UsersScreen } from './users.js';

const PARTS: [name: string, words: string, content: () => VNode][] = [
  ['destinations', 'Destinations', DestinationsScreen],
  ['templates', 'Email templates', TemplatesScreen],
  ['users', 'Users', UsersScreen],
  ['tokens', 'API tokens', TokensScreen],
  ['privacy', 'Privacy', Privacy],
];

export function SettingsScreen({
  part = 'destinations',
  name,
}: {
  part: string | undefined;
  name: string | undefined;
}): VNode {
  const Content = PARTS.find(([known]) => known === part)?.[2];
  if (!Content) return NO_SCREEN;
  return (
    <Page>
      <div class="qa-settings">
        <div class="qa-stack">
          <Tabs
            label="Settings"
            tabs={PARTS.map(([known, words]) => [hrefOf(['settings', known]), words, known === part])}
          />
          <p class="qa-help qa-for-pointers">quire-server {status.value?.version}</p>
        </div>
        <div class="qa-stack">
          {part === 'templates' && name ? <TemplateEditor key={name} name={name} /> : <Content />}
        </div>
      </div>
    </Page>
  );
}
