import type { VNode } from 'preact';
import { call, get, hasStatus, isAdministrator, path } from '../api/client.js';
import type { DeliveryPage, DeliveryStatus } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { ask } from '../parts/dialogs.js';
import { Empty, Loaded, Notice, Tabs } from '../parts/layout.js';
import { Paging, pageQuery } from '../parts/paging.js';
import { tell } from '../parts/toasts.js';
import { counted } from '../parts/words.js';
import { address, hrefOf } from '../state/address.js';
import { quietly, reloadStatus, status } from '../state/directory.js';
import { useEvery, useLoad } from '../state/loading.js';
import { useStore } from '../state/store.js';
import { DeliveryList } from './delivery-list.js';

const SHOWN: [status: DeliveryStatus | undefined, tab: string, ifNone: string][] = [
  [undefined, 'All', 'Nothing has been sent yet'],
  ['failed', 'Failed', 'Nothing has failed'],
  ['pending', 'Waiting', 'Nothing is waiting'],
  ['delivered', 'Delivered', 'Nothing has been delivered yet'],
];

const deliveryCount = (count: number): string => counted(count, 'delivery', 'deliveries');

/** Newest first, so that one which fails again is not met again. */
async function forAllFailed(form: string | undefined, verb: 'retry' | 'cancel'): Promise<void> {
  let [after, done, refused, reason]: [string | null | undefined, number, number, string] = [undefined, 0, 0, ''];
  do {
    const page: DeliveryPage = await get('/deliveries', { form, status: 'failed', after });
    for (const { id } of page.deliveries) {
      try {
        await call('POST', path`/deliveries/${id}/${verb}`);
        done++;
      } catch (error) {
        if (!hasStatus(error, 409) && !hasStatus(error, 404)) throw error;
        [refused, reason] = [refused + 1, error.message];
      }
    }
    after = page.next;
  } while (after);
  const words = verb === 'retry' ? `Trying ${deliveryCount(done)} again.` : `Dismissed ${deliveryCount(done)}.`;
  if (refused > 0) throw new Error(`${words} ${deliveryCount(refused)} stayed as before. ${reason}`);
  tell(words);
}

/** With no `form`, those of every form. */
export function Deliveries({ form }: { form?: string }): VNode {
  const [{ parts, query }, known] = [address.value, useStore(status)];
  const [shown, , ifNone = ''] = SHOWN.find(([name]) => name === query['show']) ?? SHOWN[0] ?? [];
  const asked = { form, status: shown, ...pageQuery() };
  const page = useLoad((signal) => get<DeliveryPage>('/deliveries', asked, signal), [asked]);
  function reload(): void {
    page.reload();
    quietly(reloadStatus());
  }
  const isMoving = page.data?.deliveries.some((it) => it.status === 'pending' && !it.detail) ?? false;
  useEvery(isMoving ? 2 : 10, reload);

  const all = (verb: 'retry' | 'cancel', action: string, about: string) => (): Promise<void> =>
    ask({
      title: `${action} that failed?`,
      action,
      look: 'primary',
      children: <p>{about}</p>,
      onSubmit: () => forAllFailed(form, verb).finally(reload),
    });
  const count = (name: string | undefined): number =>
    !form && known && (name === 'failed' || name === 'pending') ? known[name] : 0;
  return (
    <>
      {known?.emailProblem && (
        <Notice tone="warning">
          <b>Emails are not going out.</b> Tell whoever runs this server: {known.emailProblem}
        </Notice>
      )}
      <div class="qa-tools">
        <Tabs
          label="Which deliveries"
          tabs={SHOWN.map(([name, words]) => [
            hrefOf(parts, { show: name }),
            count(name) ? `${words} (${count(name)})` : words,
            name === shown,
          ])}
        />
        {isAdministrator() && shown === 'failed' && Boolean(page.data?.deliveries.length) && (
          <>
            <Button onPress={all('retry', 'Retry all', 'Each is sent with today’s settings, so correct those first.')}>
              Retry all
            </Button>
            <Button onPress={all('cancel', 'Dismiss all', 'They are not sent, and no longer count as failing.')}>
              Dismiss all
            </Button>
          </>
        )}
      </div>
      <Loaded from={page}>
        {({ deliveries, next }) => (
          <>
            {deliveries.length === 0 ? (
              <Empty icon={shown === 'failed' ? 'yes' : 'send'} title={ifNone}>
                {!shown && 'A form’s workflows and destinations send an email or a message for each entry.'}
              </Empty>
            ) : (
              <div class="qa-list">
                <DeliveryList deliveries={deliveries} onChange={page.reload} />
              </div>
            )}
            <Paging next={next} isBusy={false} />
          </>
        )}
      </Loaded>
    </>
  );
}
