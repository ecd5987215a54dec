// One action on the entries that are ticked, or on all that match.

import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Query, call, get } from '../api/client.js';
import type { Counts, Done, EntryChange, EntryPage } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { FormDialog, openDialog } from '../parts/dialogs.js';
import { SelectField, TextField } from '../parts/fields.js';
import { Menu } from '../parts/menu.js';
import { tell } from '../parts/toasts.js';
import { entryCount, number } from '../parts/words.js';
import { useUnsaved } from '../state/address.js';
import { directory, quietly, reloadStatus } from '../state/directory.js';
import { asKnown, usualNames } from './filing.js';

const BATCH = 200;

/** `upTo` is the newest entry that the user knew of. One that arrived later is left alone. */
export type Selection = { ids: string[] } | { matching: Query; upTo: string; count: number; except: string[] };

export const sizeOf = (selection: Selection): number =>
  'ids' in selection ? selection.ids.length : selection.count - selection.except.length;

async function* batches(selection: Selection): AsyncGenerator<string[]> {
  if ('ids' in selection) return yield selection.ids;
  let after: string | null | undefined;
  do {
    const page = await get<EntryPage>('/entries', { ...selection.matching, take: BATCH, after });
    const ids = page.entries.map(({ id }) => id).filter((id) => id <= selection.upTo && !selection.except.includes(id));
    if (ids.length > 0) yield ids;
    after = page.next;
  } while (after);
}

interface Task {
  /** With `#` for the entries. */
  title: string;
  action: string;
  about?: string;
  /** What it asks for. */
  input?: { label: string; suggestions?: string[]; choices?: [string, string][] };
  /** With none, it deletes. */
  change?(value: string): EntryChange;
}

function TaskDialog({
  task: { title, action, about, input, change },
  selection,
  onDone,
}: {
  task: Task;
  selection: Selection;
  onDone(): void;
}): VNode {
  const [[value, setValue], [done, setDone], isOpen] = [
    useState(input?.choices?.[0]?.[0] ?? ''),
    useState<number>(),
    useRef(true),
  ];
  useEffect(() => () => void (isOpen.current = false), []);
  useUnsaved(done !== undefined);
  async function run(): Promise<void> {
    let count = 0;
    try {
      setDone(count);
      for await (const ids of batches(selection)) {
        if (!isOpen.current) break;
        const reply = change
          ? call<Done>('PATCH', '/entries', { body: { ids, change: change(asKnown(value, input?.suggestions ?? [])) } })
          : call<Done>('POST', '/entries/delete', { body: { ids } });
        setDone((count += (await reply).entries));
      }
    } finally {
      setDone(undefined);
      if (count > 0) tell(`${change ? 'Changed' : 'Deleted'} ${entryCount(count)}.`);
      if (count > 0) onDone();
      quietly(reloadStatus());
    }
  }
  return (
    <FormDialog
      title={title.replace('#', entryCount(sizeOf(selection)))}
      action={action}
      look={change ? 'primary' : 'danger'}
      onSubmit={run}
    >
      {about && (
        <p tabIndex={-1} autofocus>
          {about}
        </p>
      )}
      {input?.choices && <SelectField label={input.label} value={value} choices={input.choices} onChoose={setValue} />}
      {input?.suggestions && (
        <TextField
          label={input.label}
          value={value}
          suggestions={input.suggestions}
          onInput={setValue}
          maxLength={200}
          required
        />
      )}
      {done !== undefined && sizeOf(selection) > BATCH && (
        <label class="qa-field">
          <progress value={done} max={sizeOf(selection)} />
          {number(done)} are done. Cancel stops the rest.
        </label>
      )}
    </FormDialog>
  );
}

interface BulkProps {
  selection: Selection;
  counts: Counts | undefined;
  isSpam: boolean;
  onDone(): void;
}

export function BulkActions({ selection, counts, isSpam, onDone }: BulkProps): VNode {
  const start = (task: Task) => (): Promise<void> =>
    openDialog(<TaskDialog task={task} selection={selection} onDone={onDone} />);
  const [tags, users] = [
    Object.keys(counts?.tags ?? {}),
    directory.value.users.map(({ id, name }): [string, string] => [id, name]),
  ];
  const remove = start({
    title: 'Delete #?',
    action: 'Delete for good',
    about: 'Their files go too. This cannot be undone.',
  });
  if (isSpam)
    return (
      <>
        <Button
          onPress={start({
            title: 'Restore #?',
            action: 'Restore',
            about: 'Rules and workflows that have not run for them run now, so emails may be sent.',
            change: () => ({ spam: false }),
          })}
        >
          Not spam
        </Button>
        <Button onPress={remove}>Delete</Button>
      </>
    );
  return (
    <>
      <Button
        onPress={start({
          title: 'Set the status of #',
          action: 'Set status',
          input: { label: 'Status', suggestions: usualNames('statuses', counts) },
          change: (status) => ({ status }),
        })}
      >
        Status
      </Button>
      <Button
        onPress={start({
          title: 'Assign #',
          action: 'Assign',
          input: { label: 'Assign to', choices: [...users, ['', 'Nobody']] },
          change: (id) => ({ assigneeId: id || null }),
        })}
      >
        Assign
      </Button>
      <Menu
        items={[
          {
            words: 'Add a tag…',
            action: start({
              title: 'Add a tag to #',
              action: 'Add tag',
              input: { label: 'Tag', suggestions: tags },
              change: (tag) => ({ addTags: [tag] }),
            }),
          },
          tags.length > 0 && {
            words: 'Remove a tag…',
            action: start({
              title: 'Remove a tag from #',
              action: 'Remove tag',
              input: { label: 'Tag', choices: tags.map((tag) => [tag, tag]) },
              change: (tag) => ({ removeTags: [tag] }),
            }),
          },
          {
            words: 'Mark as spam…',
            action: start({
              title: 'Mark # as spam?',
              action: 'Mark as spam',
              about: 'What is still to be sent for them is cancelled. You can restore them.',
              change: () => ({ spam: true }),
            }),
          },
          { words: 'Delete…', action: remove, isDangerous: true },
        ]}
      >
        More
      </Menu>
    </>
  );
}
