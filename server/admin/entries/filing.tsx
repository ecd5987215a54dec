// An entry's status, assignee, tags and the like.

import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isAdministrator } from '../api/client.js';
import type { Counts, EntryChange, Filing } from '../api/types.js';
import { Button, attempt } from '../parts/buttons.js';
import { FormDialog, openDialog } from '../parts/dialogs.js';
import { type Choices, SelectField, TextField } from '../parts/fields.js';
import { Badge, type Tone } from '../parts/layout.js';
import { unsaved } from '../state/address.js';
import { useDirectory, userName } from '../state/directory.js';

type Kind = 'statuses' | 'priorities' | 'categories' | 'tags' | 'lists';

const USUAL: Partial<Record<Kind, string[]>> = {
  statuses: ['new', 'open', 'done'],
  priorities: ['low', 'normal', 'high'],
};
/** No name has a line break. */
const ANOTHER = '\n';
const PAUSE_MS = 400;

/** “Done” is the “done” that there is already. */
export const asKnown = (typed: string, names: string[]): string =>
  [typed.trim(), ...names].findLast((name) => name.toLowerCase() === typed.trim().toLowerCase()) ?? typed;

export const usualNames = (kind: Kind, counts: Counts | undefined): string[] => [
  ...new Set([...(USUAL[kind] ?? []), ...Object.keys(counts?.[kind] ?? {})]),
];

function statusTone(status: string): Tone | undefined {
  if (/^new$/i.test(status)) return 'accent';
  return /^(done|closed|resolved)$/i.test(status) ? 'good' : undefined;
}

export function FilingBadges({
  filing: { status, priority, tags },
  most = tags.length,
}: {
  filing: Filing;
  most?: number;
}): VNode {
  return (
    <>
      {tags.slice(0, most).map((tag) => (
        <Badge key={tag}>#{tag}</Badge>
      ))}
      {tags.length > most && <Badge>+{tags.length - most}</Badge>}
      {priority && (
        <Badge tone={/^(high|urgent|critical)$/i.test(priority) ? 'warning' : undefined}>{priority} priority</Badge>
      )}
      <Badge tone={statusTone(status)}>{status}</Badge>
    </>
  );
}

interface Naming {
  label: string;
  names: string[];
  onName(name: string): Promise<void>;
}

function NameDialog({ label, names, onName }: Naming): VNode {
  const [name, setName] = useState('');
  return (
    <FormDialog title={`Add a ${label.toLowerCase()}`} action="Add" onSubmit={() => onName(asKnown(name, names))}>
      <TextField label={label} value={name} onInput={setName} suggestions={names} maxLength={200} required />
    </FormDialog>
  );
}

/** Arrow keys pass over every choice on the way, so with those only the one that is kept counts. */
function SettledSelect({
  value,
  onSettle,
  ...rest
}: {
  label: string;
  value: string;
  choices: Choices;
  onSettle(value: string): Promise<void>;
}): VNode {
  const [[chosen, setChosen], waiting, isByKey] = [useState<string>(), useRef<string>(undefined), useRef(false)];
  async function settle(): Promise<void> {
    const kept = waiting.current;
    if (kept === undefined) return;
    waiting.current = undefined;
    await attempt(() => onSettle(kept));
    if (waiting.current !== undefined) return;
    unsaved.inTab.delete(waiting);
    setChosen(undefined);
  }
  function onChoose(next: string): void {
    unsaved.inTab.add(waiting);
    setChosen((waiting.current = next));
    if (isByKey.current) setTimeout(() => waiting.current === next && void settle(), PAUSE_MS);
    else void settle();
  }
  return (
    <div
      onKeyDown={() => (isByKey.current = true)}
      onPointerDown={() => (isByKey.current = false)}
      onFocusOut={() => void settle()}
    >
      <SelectField {...rest} value={chosen ?? value} onChoose={onChoose} />
    </div>
  );
}

/** With `none`, it may be empty. */
function OneName({ value, none, ...naming }: Naming & { value: string; none?: string }): VNode {
  const choices: Choices = [...new Set([...naming.names, value])].filter(Boolean).map((name) => [name, name]);
  const onSettle = (name: string): Promise<void> =>
    name === ANOTHER ? openDialog(<NameDialog {...naming} />) : naming.onName(name);
  return (
    <SettledSelect
      label={naming.label}
      value={value}
      choices={[...(none ? ([['', none]] as Choices) : []), ...choices, [ANOTHER, 'Another…']]}
      onSettle={onSettle}
    />
  );
}

function Names({
  title,
  held,
  onRemove,
  ...naming
}: Naming & { title: string; held: string[]; onRemove(name: string): Promise<void> }): VNode {
  return (
    <div class="qa-field" role="group" aria-label={title}>
      <b>{title}</b>
      <div class="qa-row">
        {held.map((name) => (
          <span key={name} class="qa-chip">
            <bdi>{name}</bdi>
            <Button look="bare" icon="close" label={`Remove ${name}`} onPress={() => onRemove(name)} />
          </span>
        ))}
        <Button look="bare" icon="add" onPress={() => openDialog(<NameDialog {...naming} />)}>
          Add a {naming.label.toLowerCase()}
        </Button>
      </div>
    </div>
  );
}

export function Facts({ facts }: { facts: Record<string, string | null | undefined> }): VNode {
  return (
    <dl class="qa-facts">
      {Object.entries(facts).map(
        ([name, text]) =>
          text && (
            <div key={name}>
              <dt>{name}</dt>
              <dd dir="auto">{text}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function FilingPanel({
  filing,
  counts,
  change,
}: {
  filing: Filing;
  counts: Counts | undefined;
  change(wanted: EntryChange): Promise<void>;
}): VNode {
  const [{ status, priority, category, assigneeId, tags, lists }, { users }] = [filing, useDirectory()];
  if (!isAdministrator())
    return (
      <Facts
        facts={{
          Status: status,
          'Assigned to': userName(assigneeId) ?? 'Nobody',
          Priority: priority,
          Category: category,
          Tags: tags.join(', '),
          'Review lists': lists.join(', '),
        }}
      />
    );
  return (
    <>
      <OneName
        label="Status"
        value={status}
        names={usualNames('statuses', counts)}
        onName={(name) => change({ status: name })}
      />
      <SettledSelect
        label="Assigned to"
        value={assigneeId ?? ''}
        choices={[['', 'Nobody'], ...users.map(({ id, name }): Choices[0] => [id, name])]}
        onSettle={(id) => change({ assigneeId: id || null })}
      />
      <OneName
        label="Priority"
        value={priority ?? ''}
        none="None"
        names={usualNames('priorities', counts)}
        onName={(name) => change({ priority: name || null })}
      />
      <OneName
        label="Category"
        value={category ?? ''}
        none="None"
        names={usualNames('categories', counts)}
        onName={(name) => change({ category: name || null })}
      />
      <Names
        title="Tags"
        label="Tag"
        held={tags}
        names={usualNames('tags', counts)}
        onName={(tag) => change({ addTags: [tag] })}
        onRemove={(tag) => change({ removeTags: [tag] })}
      />
      <Names
        title="Review lists"
        label="List"
        held={lists}
        names={usualNames('lists', counts)}
        onName={(name) => change({ addLists: [name] })}
        onRemove={(name) => change({ removeLists: [name] })}
      />
    </>
  );
}
