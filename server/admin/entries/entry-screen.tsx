import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { call, get, hasStatus, isAdministrator, path } from '../api/client.js';
import type { Counts, DeliveryPage, Entry, EntryChange, EntryDetail } from '../api/types.js';
import { DeliveryList } from '../deliveries/delivery-list.js';
import { type JsonObject, languageName, shortened } from '../library.js';
import { Button, LinkButton } from '../parts/buttons.js';
import { ask } from '../parts/dialogs.js';
import { Card, Heading, Loaded, Notice, Page } from '../parts/layout.js';
import { Menu } from '../parts/menu.js';
import { tell } from '../parts/toasts.js';
import { fullTime } from '../parts/words.js';
import { soughtPerson } from '../settings/privacy.js';
import { Missing } from '../shell/missing.js';
import { go, hrefOf } from '../state/address.js';
import { formName } from '../state/directory.js';
import { useEvery, useLoad } from '../state/loading.js';
import { Answers } from './answers.js';
import { entryTitle } from './entry-list.js';
import { Facts, FilingPanel } from './filing.js';
import { Reasons } from './reasons.js';
import { SPAM_REASONS, Timeline } from './timeline.js';
import { extendTrail, trail } from './trail.js';

const PENDING_SECONDS = 4;

const inboxOf = ({ id, form }: Entry): string =>
  trail.steps.find((step) => step.id === id)?.href ?? hrefOf(['forms', form, 'entries']);

function remove(entry: Entry): Promise<void> {
  return ask({
    title: 'Delete this entry?',
    action: 'Delete for good',
    children: <p>Its files go too. This cannot be undone.</p>,
    async onSubmit() {
      await call('DELETE', path`/entries/${entry.id}`);
      go(inboxOf(entry), 'replace');
      trail.steps = trail.steps.filter(({ id }) => id !== entry.id);
      tell('Deleted the entry.');
    },
  });
}

function findPerson({ values }: Entry): void {
  const isAddress = (value: unknown): value is string =>
    typeof value === 'string' && /^[^\s@]{1,64}@[^\s@]{3,255}$/.test(value);
  soughtPerson.set(Object.values(values as JsonObject).find(isAddress) ?? '');
  go(hrefOf(['settings', 'privacy']));
}

function Neighbours({ id }: { id: string }): VNode | null {
  const at = trail.steps.findIndex((step) => step.id === id);
  useLoad(async () => at === trail.steps.length - 1 && extendTrail());
  const link = (other: string | undefined, icon: 'back' | 'forward', words: string): VNode | undefined =>
    other === undefined ? undefined : (
      <LinkButton href={hrefOf(['entries', other])} icon={icon}>
        {words}
      </LinkButton>
    );
  if (at < 0) return null;
  return (
    <>
      {link(trail.steps[at - 1]?.id, 'back', 'Newer')}
      {link(trail.steps[at + 1]?.id, 'forward', 'Older')}
    </>
  );
}

function Details({ entry: loaded, reload }: { entry: EntryDetail; reload(): void }): VNode {
  const { id, form } = loaded;
  // What was chosen shows at once, and until the entry has been read again.
  const [chosen, setChosen] = useState<Partial<Entry>>({});
  const entry = { ...loaded, ...chosen };
  useLayoutEffect(() => setChosen({}), [loaded]);
  const counts = useLoad(async (signal) =>
    isAdministrator() ? get<Counts>('/entries/counts', { form }, signal) : undefined,
  );
  const sent = useLoad(
    (signal) => get<DeliveryPage>('/deliveries', { entryId: id, take: 1000 }, signal),
    [loaded.timeline.length],
  );
  const deliveries = sent.data?.deliveries ?? [];
  useEvery(
    PENDING_SECONDS,
    reload,
    deliveries.some(({ status }) => status === 'pending'),
  );

  async function change(wanted: EntryChange): Promise<void> {
    // Quick changes must arrive in order, and before the inbox is read again.
    const changing = trail.changing.then(() => call<Entry>('PATCH', path`/entries/${id}`, { body: wanted }));
    const ended = (trail.changing = changing.catch(() => undefined));
    try {
      const changed = await changing;
      if (trail.changing === ended) setChosen(changed);
      tell(wanted.spam === false ? 'Restored. Rules and workflows that had not run for it run now.' : 'Saved.');
    } finally {
      if (trail.changing === ended) reload();
    }
  }
  const actions = [
    !entry.spam && { words: 'Mark as spam', action: () => change({ spam: true }) },
    { words: 'Find all on this person…', action: () => findPerson(entry) },
    { words: 'Print', action: () => print() },
    { words: 'Delete…', action: () => remove(entry), isDangerous: true },
  ];
  return (
    <>
      <div class="qa-row qa-for-screens">
        <LinkButton look="bare" icon="back" href={inboxOf(entry)}>
          Entries
        </LinkButton>
        <Neighbours id={id} />
        {isAdministrator() && <Menu label="Actions for this entry" items={actions} />}
      </div>
      <Heading
        title={shortened(entryTitle(entry.preview))}
        tabTitle={`Entry for ${formName(form)}`}
        about={`${formName(form)} · ${fullTime(entry.submittedUtc)}`}
      />
      {entry.spam && (
        <Notice tone="warning">
          <span>This is in the spam folder. {SPAM_REASONS[entry.spamReason ?? '']}</span>{' '}
          {isAdministrator() && <Button onPress={() => change({ spam: false })}>Not spam</Button>}
        </Notice>
      )}
      <div class="qa-entry-layout">
        <Card title="Answers">
          <Answers entry={entry} />
        </Card>
        <div class="qa-stack qa-entry-side">
          <Card title="Handling">
            <FilingPanel filing={entry} counts={counts.data} change={change} />
          </Card>
          <Card title="Details">
            <Facts
              facts={{
                Revision: String(entry.revision),
                Language: languageName(entry.locale),
                'Submission id': entry.submissionId,
              }}
            />
          </Card>
        </div>
        <div class="qa-stack">
          <Reasons entry={loaded} />
          {deliveries.length > 0 && (
            <Card title="Deliveries">
              <DeliveryList deliveries={deliveries} isOfEntry onChange={reload} />
            </Card>
          )}
          <Timeline events={entry.timeline} onNote={(note) => change({ note })} />
        </div>
      </div>
    </>
  );
}

export function EntryScreen({ id }: { id: string }): VNode {
  const loaded = useLoad((signal) => get<EntryDetail>(path`/entries/${id}`, {}, signal));
  useLayoutEffect(() => void (trail.lastOpened = id), []);
  if (hasStatus(loaded.error, 404)) return <Missing about="There is no such entry. It may have been deleted." />;
  return (
    <Page>
      <Loaded from={loaded}>{(entry) => <Details entry={entry} reload={loaded.reload} />}</Loaded>
    </Page>
  );
}
