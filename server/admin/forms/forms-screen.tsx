import type { VNode } from 'preact';
import { get, isAdministrator } from '../api/client.js';
import type { Activities } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { openDialog } from '../parts/dialogs.js';
import { Empty, Heading, Page, Tabs } from '../parts/layout.js';
import { SearchBox } from '../parts/search.js';
import { counted } from '../parts/words.js';
import { address, hrefOf } from '../state/address.js';
import { useDirectory } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { FolderDialog } from './actions.js';
import { parentOf, trailTo } from './arrangement.js';
import { NewFormDialog } from './new-form.js';
import { FormRow, FormTree } from './tree.js';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function Listing(): VNode {
  const [{ forms, folders }, { q = '', archived }] = [useDirectory(), address.value.query];
  const loaded = useLoad((signal) => get<Activities>('/activity', {}, signal), [forms.length]).data;
  const activities = new Map(loaded?.forms.map((activity) => [activity.form, activity]));
  const words = plain(q).split(/\s+/);
  const matching = forms.filter((form) => {
    const text = plain([form.name, form.alias, ...trailTo(parentOf(form)).map(({ name }) => name)].join(' '));
    return words.every((word) => text.includes(word));
  });
  const shown = matching.filter((form) => form.archived === Boolean(archived));
  if (!q && !archived && shown.length + folders.length > 0) return <FormTree activities={activities} />;
  if (shown.length > 0)
    return (
      <div class="qa-tree qa-list">
        <p class="qa-unseen" role="status">
          {counted(shown.length, 'form')}
        </p>
        <ul>
          {shown.map((form) => (
            <FormRow key={form.id} form={form} activity={activities.get(form.alias)} />
          ))}
        </ul>
      </div>
    );
  if (q)
    return (
      <Empty icon="search" title="No form matches">
        {matching.length > 0 &&
          `Look under ${archived ? 'Active' : 'Archived'}, which has ${counted(matching.length, 'match', 'matches')}.`}
      </Empty>
    );
  if (archived)
    return (
      <Empty icon="folder" title="The archive is empty">
        An archived form is closed to visitors, and keeps its entries.
      </Empty>
    );
  if (!isAdministrator()) return <Empty icon="form" title="There are no forms yet" />;
  const start = (
    <Button look="primary" onPress={() => openDialog(<NewFormDialog />)}>
      Create your first form
    </Button>
  );
  return (
    <Empty icon="form" title="There are no forms yet" action={start}>
      Build one from a blank page or a template, publish it, and its answers arrive here.
    </Empty>
  );
}

export function FormsScreen(): VNode {
  const { q, archived } = address.value.query;
  return (
    <Page>
      <Heading title="Forms">
        {isAdministrator() && (
          <>
            <Button onPress={() => openDialog(<NewFormDialog isImport />)}>Import</Button>
            <Button onPress={() => openDialog(<FolderDialog />)}>New folder</Button>
            <Button look="primary" icon="add" onPress={() => openDialog(<NewFormDialog />)}>
              New form
            </Button>
          </>
        )}
      </Heading>
      <div class="qa-tools">
        <Tabs
          label="Which forms"
          tabs={[
            [hrefOf([], { q }), 'Active', !archived],
            [hrefOf([], { q, archived: true }), 'Archived', Boolean(archived)],
          ]}
        />
        <SearchBox label="Search forms" />
      </div>
      <Listing />
    </Page>
  );
}
