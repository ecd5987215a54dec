import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Answer, ListedEntry } from '../api/types.js';
import { Icon } from '../parts/icon.js';
import { When } from '../parts/layout.js';
import { counted, fullTime } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { formName, userName } from '../state/directory.js';
import { FilingBadges } from './filing.js';

interface ListProps {
  entries: ListedEntry[];
  showsForm: boolean;
  /** With none, nothing can be ticked. */
  ticked: Set<string> | undefined;
  onTick(ids: string[], isOn: boolean): void;
}

/** A number alone says nothing. */
export function entryTitle([first]: Answer[]): string {
  if (!first) return 'No answers';
  return /\p{L}/u.test(first.text) ? first.text : `${first.label || first.name} ${first.text}`;
}

function Row({ entry, showsForm, tick }: { entry: ListedEntry; showsForm: boolean; tick: VNode | undefined }): VNode {
  const [preview, assignee] = [entry.preview ?? [], userName(entry.assigneeId)];
  return (
    <li class="qa-entry" data-new={entry.status === 'new' || undefined}>
      {tick}
      <div class="qa-entry-text">
        <a href={hrefOf(['entries', entry.id])} id={`entry-${entry.id}`}>
          <bdi>{entryTitle(preview)}</bdi>
        </a>
        <span class="qa-soft">
          {showsForm && <bdi class="qa-entry-form">{formName(entry.form)}</bdi>}
          {preview.slice(1).map(({ name, label, text }) => (
            <bdi key={name} title={label}>
              {text}
            </bdi>
          ))}
        </span>
      </div>
      <div class="qa-entry-marks">
        {entry.files.length > 0 && <Icon name="clip" label={counted(entry.files.length, 'file')} />}
        {assignee && (
          <span class="qa-assignee qa-help">
            <Icon name="user" label="Assigned to" />
            <span>{assignee}</span>
          </span>
        )}
        <FilingBadges filing={entry} most={2} />
      </div>
      <When time={entry.submittedUtc} />
    </li>
  );
}

export function EntryList({ entries, showsForm, ticked, onTick }: ListProps): VNode {
  const lastAt = useRef(0);
  function tickBox({ id, preview, submittedUtc }: ListedEntry, at: number): VNode {
    function onClick({ shiftKey }: MouseEvent): void {
      const from = shiftKey ? lastAt.current : at;
      lastAt.current = at;
      onTick(
        entries.slice(Math.min(from, at), Math.max(from, at) + 1).map((entry) => entry.id),
        !ticked?.has(id),
      );
    }
    return (
      <label class="qa-select">
        <input
          type="checkbox"
          checked={ticked?.has(id)}
          aria-label={`Select ${entryTitle(preview ?? [])} of ${fullTime(submittedUtc)}`}
          onClick={onClick}
        />
      </label>
    );
  }
  return (
    <ul aria-label="Entries">
      {entries.map((entry, at) => (
        <Row key={entry.id} entry={entry} showsForm={showsForm} tick={ticked && tickBox(entry, at)} />
      ))}
    </ul>
  );
}
