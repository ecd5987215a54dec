// Finding all that is held on one person, to hand it over or to delete it.

import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import type { Done, EntryDetail, Mentions } from '../api/types.js';
import { Button, downloadJson } from '../parts/buttons.js';
import { ask } from '../parts/dialogs.js';
import { Form, TextField } from '../parts/fields.js';
import { Badge, Empty, Heading, Notice, When } from '../parts/layout.js';
import { tell } from '../parts/toasts.js';
import { entryCount, fullTime, number } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { formName } from '../state/directory.js';
import { Store } from '../state/store.js';

/** Handed over by an entry's screen. It is not in the address, which a browser would remember. */
export const soughtPerson = new Store('');

async function downloadAll(ids: string[]): Promise<void> {
  const entries = [];
  for (const id of ids) {
    const { timeline, ...entry } = await get<EntryDetail>(path`/entries/${id}`);
    entries.push({ ...entry, notes: timeline.filter(({ type }) => type === 'note').map(({ detail }) => detail) });
  }
  downloadJson('entries.json', entries);
}

function Found({ found: { entries, more }, search }: { found: Mentions; search(): Promise<void> }): VNode {
  const [spared, setSpared] = useState<string[]>([]);
  const ids = entries.map(({ id }) => id).filter((id) => !spared.includes(id));
  const remove = (): Promise<void> =>
    ask({
      title: `Delete ${entryCount(ids.length)}?`,
      action: 'Delete for good',
      children: (
        <p>
          Their files, notes and deliveries go too. Emails and messages that were already sent, exports and backups are
          beyond this server’s reach.
        </p>
      ),
      async onSubmit() {
        tell(`Deleted ${entryCount((await call<Done>('POST', '/entries/delete', { body: { ids } })).entries)}.`);
        await search();
      },
    });
  if (entries.length === 0) return <Empty icon="yes" title="No entry mentions this" />;
  return (
    <>
      {more && (
        <Notice tone="warning">
          These are the first {number(entries.length)}. Once they are deleted, you see the next.
        </Notice>
      )}
      <div class="qa-list">
        <div class="qa-list-head">
          <span>
            {number(ids.length)} of {entryCount(entries.length)} selected. Untick any that is about somebody else.
          </span>
          <div class="qa-row">
            <Button icon="download" isOff={ids.length === 0} onPress={() => downloadAll(ids)}>
              Download
            </Button>
            <Button look="danger" isOff={ids.length === 0} onPress={remove}>
              Delete
            </Button>
          </div>
        </div>
        <ul>
          {entries.map(({ id, form, submittedUtc, spam, excerpt }) => (
            <li key={id} class="qa-entry">
              <label class="qa-select">
                <input
                  type="checkbox"
                  aria-label={`Select the entry for ${formName(form)} of ${fullTime(submittedUtc)}`}
                  checked={!spared.includes(id)}
                  onChange={() =>
                    setSpared(spared.includes(id) ? spared.filter((other) => other !== id) : [...spared, id])
                  }
                />
              </label>
              <div class="qa-entry-text">
                <a href={hrefOf(['entries', id])} target="_blank">
                  {formName(form)}
                </a>
                <span class="qa-soft">
                  <bdi>{excerpt}</bdi>
                </span>
              </div>
              <div class="qa-entry-marks">{spam && <Badge tone="warning">Spam</Badge>}</div>
              <When time={submittedUtc} />
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}

export function Privacy(): VNode {
  const [[typed, setTyped], [result, setResult]] = [
    useState(soughtPerson.value),
    useState<{ text: string; found: Mentions }>(),
  ];
  useEffect(() => soughtPerson.set(''), []);
  const search = async (text: string): Promise<void> =>
    setResult({ text, found: await call<Mentions>('POST', '/entries/mentions', { body: { text } }) });
  return (
    <>
      <Heading title="Privacy" about="Find all that is held on one person, to hand it over or to delete it." />
      <div class="qa-card">
        <Form action="Find" onSubmit={() => search(typed)}>
          <TextField
            label="Email address, name or phone number"
            help="It looks in every form, in spam and in notes, but not inside files. Search for each of the person’s addresses and names in turn."
            value={typed}
            onInput={setTyped}
            minLength={2}
            required
          />
        </Form>
      </div>
      <p class="qa-unseen" role="status">
        {result && `Found ${entryCount(result.found.entries.length)}.`}
      </p>
      {result && <Found key={result.text} found={result.found} search={() => search(result.text)} />}
    </>
  );
}
