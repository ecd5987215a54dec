// What can be done to a form or a folder as a whole.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, get, path, urlOf } from '../api/client.js';
import type { Activities, Folder, FormDetail, FormRecord } from '../api/types.js';
import { download } from '../parts/buttons.js';
import { FormDialog, ask, openDialog } from '../parts/dialogs.js';
import { SelectField, TextField } from '../parts/fields.js';
import type { MenuItem } from '../parts/menu.js';
import { tell } from '../parts/toasts.js';
import { entryCount } from '../parts/words.js';
import { address, go, hrefOf } from '../state/address.js';
import { reloadDirectory } from '../state/directory.js';
import { type FolderId, type Item, folderChoices, move, parentOf, placeName } from './arrangement.js';

export function MoveDialog({ item }: { item: Item }): VNode {
  const [to, setTo] = useState(parentOf(item) ?? '');
  async function submit(): Promise<void> {
    if ((to || null) !== parentOf(item)) await move(item, to || null);
    tell(`Moved “${item.name}” to ${placeName(to || null)}.`);
  }
  return (
    <FormDialog title={`Move “${item.name}”`} action="Move" onSubmit={submit}>
      <SelectField label="Folder" value={to} choices={folderChoices(item)} onChoose={setTo} />
    </FormDialog>
  );
}

export function FolderDialog({ folder, parentId = null }: { folder?: Folder; parentId?: FolderId }): VNode {
  const [name, setName] = useState(folder?.name ?? '');
  async function submit(): Promise<void> {
    if (folder) await call('PATCH', path`/folders/${folder.id}`, { body: { name } });
    else await call('POST', '/folders', { body: { name, parentId } });
    await reloadDirectory();
  }
  return (
    <FormDialog
      title={folder ? 'Rename folder' : 'New folder'}
      action={folder ? 'Rename' : 'Create folder'}
      onSubmit={submit}
    >
      <TextField label="Name" value={name} onInput={setName} maxLength={200} required />
    </FormDialog>
  );
}

function DeleteFormDialog({ form, entries }: { form: FormRecord; entries: number }): VNode {
  const [typed, setTyped] = useState('');
  async function submit(): Promise<void> {
    if (entries > 0 && typed.trim() !== form.alias) throw new Error(`Type ${form.alias} to delete it.`);
    await call('DELETE', path`/forms/${form.alias}`);
    if (address.value.parts.length > 1) go(hrefOf([]), 'replace');
    await reloadDirectory();
    tell(`Deleted “${form.name}”.`);
  }
  return (
    <FormDialog title={`Delete “${form.name}”?`} action="Delete for good" look="danger" onSubmit={submit}>
      <p tabIndex={-1} autofocus={entries === 0}>
        {entries > 0
          ? `Its ${entryCount(entries)}, their files and its revisions go with it.`
          : 'Its revisions go with it.'}{' '}
        This cannot be undone.
        {!form.archived && ' To close it and keep everything, archive it instead.'}
      </p>
      {entries > 0 && <TextField label={`Type ${form.alias} to confirm`} value={typed} onInput={setTyped} />}
    </FormDialog>
  );
}

async function remove(form: FormRecord): Promise<void> {
  const activity = (await get<Activities>('/activity')).forms.find((it) => it.form === form.alias);
  await openDialog(<DeleteFormDialog form={form} entries={activity ? activity.entries + activity.spam : 0} />);
}

export async function setArchived(form: FormRecord, archived: boolean): Promise<void> {
  await call('PATCH', path`/forms/${form.alias}`, { body: { archived } });
  await reloadDirectory();
  tell(archived ? `Archived “${form.name}”.` : `“${form.name}” is out of the archive.`);
}

function archive(form: FormRecord): Promise<void> {
  if (form.revision === 0) return setArchived(form, true);
  return ask({
    title: `Archive “${form.name}”?`,
    action: 'Archive',
    look: 'primary',
    children: <p>Visitors can no longer open or send it. Its entries are kept, and you can bring it back.</p>,
    onSubmit: () => setArchived(form, true),
  });
}

async function duplicate({ alias }: FormRecord): Promise<void> {
  const copy = await call<FormDetail>('POST', path`/forms/${alias}/duplicate`, { query: { draft: true } });
  await reloadDirectory();
  tell(`Made “${copy.name}”, as a draft.`);
  if (address.value.parts.length > 1 || address.value.query['archived']) go(hrefOf(['forms', copy.alias, 'edit']));
}

export const formActions = (form: FormRecord): MenuItem[] => [
  { words: 'Duplicate', action: () => duplicate(form) },
  { words: 'Move to a folder…', action: () => openDialog(<MoveDialog item={form} />) },
  {
    words: form.hasDraft && form.revision > 0 ? 'Export the published form' : 'Export the form',
    action: () => download(urlOf(path`/forms/${form.alias}/export`)),
  },
  form.archived
    ? { words: 'Take out of the archive', action: () => setArchived(form, false) }
    : { words: 'Archive', action: () => archive(form) },
  { words: 'Delete…', action: () => remove(form), isDangerous: true },
];

export const folderActions = (folder: Folder): MenuItem[] => [
  { words: 'New folder here…', action: () => openDialog(<FolderDialog parentId={folder.id} />) },
  { words: 'Rename…', action: () => openDialog(<FolderDialog folder={folder} />) },
  { words: 'Move to a folder…', action: () => openDialog(<MoveDialog item={folder} />) },
  {
    words: 'Delete…',
    isDangerous: true,
    action: () =>
      ask({
        title: `Delete the folder “${folder.name}”?`,
        action: 'Delete folder',
        children: <p>What it holds is kept, and moves to {placeName(parentOf(folder))}.</p>,
        onSubmit: () => call('DELETE', path`/folders/${folder.id}`).then(reloadDirectory),
      }),
  },
];
