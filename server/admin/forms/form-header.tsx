import type { ComponentChildren, VNode } from 'preact';
import { type Query, isAdministrator } from '../api/client.js';
import type { FormRecord } from '../api/types.js';
import { Tabs } from '../parts/layout.js';
import { Menu, type MenuItem } from '../parts/menu.js';
import { address, hrefOf } from '../state/address.js';
import { formActions } from './actions.js';
import { StateBadges } from './state-badges.js';

export type Part = 'edit' | 'share' | 'entries' | 'summary' | 'deliveries' | 'revisions' | 'settings';

export const PARTS: Record<Part, { title: string; isForReaders?: true; isNarrow?: true }> = {
  edit: { title: 'Edit' },
  share: { title: 'Share', isNarrow: true },
  entries: { title: 'Entries', isForReaders: true },
  summary: { title: 'Summary', isForReaders: true },
  deliveries: { title: 'Deliveries', isForReaders: true },
  revisions: { title: 'Revisions', isNarrow: true },
  settings: { title: 'Settings', isNarrow: true },
};

export const isPart = (name: string): name is Part => Object.hasOwn(PARTS, name);

interface HeaderProps {
  form: FormRecord;
  part: Part;
  /** Come first in its menu. */
  actions?: MenuItem[];
  children?: ComponentChildren;
}

export function FormHeader({ form, part, actions = [], children }: HeaderProps): VNode {
  const parts = Object.entries(PARTS).filter(([, { isForReaders }]) => isForReaders || isAdministrator());
  const [filtered, filters] = [
    ['entries', 'summary'],
    { ...address.value.query, after: undefined, spam: undefined, q: undefined },
  ];
  const queryFor = (name: string): Query =>
    name !== part && filtered.includes(name) && filtered.includes(part) ? filters : {};
  return (
    <div class="qa-form-header qa-text">
      <div class="qa-form-name">
        <h1 dir="auto">{form.name}</h1>
        <span class="qa-row">
          <StateBadges form={form} />
        </span>
      </div>
      <Tabs
        label="This form"
        tabs={parts.map(([name, { title }]) => [
          hrefOf(['forms', form.alias, name], queryFor(name)),
          title,
          name === part,
        ])}
      />
      <div class="qa-row">
        {children}
        {isAdministrator() && <Menu label="Actions for this form" items={[...actions, ...formActions(form)]} />}
      </div>
    </div>
  );
}
