import type { VNode } from 'preact';
import { call, get, isAdministrator, path } from '../api/client.js';
import type { Delivery, DeliveryDetail, DeliveryStatus } from '../api/types.js';
import { Events } from '../entries/timeline.js';
import { Button } from '../parts/buttons.js';
import { Dialog, ask, openDialog } from '../parts/dialogs.js';
import { Icon } from '../parts/icon.js';
import { Badge, type Tone, When } from '../parts/layout.js';
import { Menu } from '../parts/menu.js';
import { tell } from '../parts/toasts.js';
import { fullTime } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { formName, quietly, reloadStatus } from '../state/directory.js';

const STATES: Record<DeliveryStatus, [string, Tone?]> = {
  pending: ['Waiting', 'accent'],
  delivered: ['Delivered', 'good'],
  failed: ['Failed', 'bad'],
  filtered: ['Filtered out'],
  skipped: ['Skipped'],
  cancelled: ['Cancelled'],
};

export const isEmail = (type: string): boolean => type === 'email' || type === 'autoresponder';

async function showAttempts({ id, name }: Delivery): Promise<void> {
  const { log } = await get<DeliveryDetail>(path`/deliveries/${id}`);
  await openDialog(
    <Dialog title={`Attempts: ${name}`}>
      {log.length === 0 ? (
        <p>There has been none yet.</p>
      ) : (
        <Events events={log.map(({ outcome, ...attempt }) => ({ ...attempt, type: outcome }))} />
      )}
    </Dialog>,
  );
}

function Row({ delivery, isOfEntry, onChange }: { delivery: Delivery; isOfEntry?: boolean; onChange(): void }): VNode {
  const { id, type, name, target, status, detail, advice, attempts, nextAttemptUtc } = delivery;
  const isRetrying = status === 'pending' && attempts > 0;
  const [state, tone] = isRetrying ? (['Trying again', 'warning'] as const) : STATES[status];
  async function act(verb: 'retry' | 'cancel', words: string): Promise<void> {
    try {
      await call('POST', path`/deliveries/${id}/${verb}`);
      tell(words);
    } finally {
      onChange();
      quietly(reloadStatus());
    }
  }
  const retry = (): Promise<void> => act('retry', 'It is being sent again.');
  const stop = (): Promise<void> =>
    ask({
      title: `Stop “${name}”?`,
      action: 'Stop it',
      children: <p>It is not sent, unless you try it again by hand.</p>,
      onSubmit: () => act('cancel', 'Stopped.'),
    });
  const canRetry = isAdministrator() && (isRetrying || status === 'failed' || status === 'cancelled');
  return (
    <li class="qa-delivery">
      <Icon name={isEmail(type) ? 'mail' : 'send'} />
      <div class="qa-delivery-text">
        <p>
          <b>{name}</b> <Badge tone={tone}>{state}</Badge>
        </p>
        <p class="qa-help qa-dotted">
          {target && <bdi>To {target}</bdi>}
          {!isOfEntry && (
            <span>
              <a href={hrefOf(['entries', delivery.entryId])}>Entry for {formName(delivery.form)}</a>
            </span>
          )}
          <When time={delivery.createdUtc} />
        </p>
        {advice && <p>{advice}</p>}
        {detail && (status !== 'delivered' || /without its files/.test(detail)) && (
          <p class={advice ? 'qa-help' : undefined}>{detail}</p>
        )}
        {isRetrying && nextAttemptUtc && <p class="qa-help">The next try is at {fullTime(nextAttemptUtc)}.</p>}
      </div>
      <div class="qa-row">
        {canRetry && (
          <Button label={`Retry ${name}`} onPress={retry}>
            Retry
          </Button>
        )}
        <Menu
          label={`More about ${name}`}
          items={[
            { words: 'Show the attempts', action: () => showAttempts(delivery) },
            isAdministrator() && status === 'pending' && { words: 'Stop it…', action: stop },
            isAdministrator() && status === 'failed' && { words: 'Dismiss', action: () => act('cancel', 'Dismissed.') },
          ]}
        />
      </div>
    </li>
  );
}

export function DeliveryList({
  deliveries,
  ...rest
}: {
  deliveries: Delivery[];
  isOfEntry?: boolean;
  onChange(): void;
}): VNode {
  return (
    <ul aria-label="Deliveries">
      {deliveries.map((delivery) => (
        <Row key={delivery.id} delivery={delivery} {...rest} />
      ))}
    </ul>
  );
}
