import type { VNode } from 'preact';
import { call, get, path } from '../api/client.js';
import type { Destination, Destinations } from '../api/types.js';
import { sendTest } from '../deliveries/test-send.js';
import { Button } from '../parts/buttons.js';
import { ask, openDialog } from '../parts/dialogs.js';
import { Badge, Empty, Heading, Loaded } from '../parts/layout.js';
import { Menu } from '../parts/menu.js';
import { formName } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { DestinationDialog, TYPE_NAMES } from './destination-dialog.js';
import { Row } from './row.js';

function about({ type, form, automatic, filter }: Destination): string {
  const forms = form ? formName(form) : `${automatic ? 'every' : 'any'} form`;
  return `${TYPE_NAMES[type]} · ${automatic ? 'Gets the entries of' : 'Can be used by'} ${forms}${filter ? ', with a filter' : ''}`;
}

export function DestinationsScreen(): VNode {
  const loaded = useLoad((signal) => get<Destinations>('/destinations', {}, signal));
  const edit = (destination?: Destination): Promise<void> =>
    openDialog(<DestinationDialog destination={destination} onSaved={loaded.reload} />);
  const remove = ({ id, name }: Destination): Promise<void> =>
    ask({
      title: `Delete “${name}”?`,
      action: 'Delete',
      children: <p>What is waiting for it is cancelled. A rule that still sends to it will show a failed delivery.</p>,
      onSubmit: () => call('DELETE', path`/destinations/${id}`).then(loaded.reload),
    });
  function row(destination: Destination): VNode {
    const { id, name, type, settings, enabled } = destination;
    return (
      <Row key={id} icon={type === 'email' ? 'mail' : 'send'} name={name} about={about(destination)}>
        {!enabled && <Badge>Switched off</Badge>}
        <Button label={`Send a test to ${name}`} onPress={() => sendTest({ type, settings, destinationId: id })}>
          Send a test
        </Button>
        <Menu
          label={`Actions for ${name}`}
          items={[
            { words: 'Edit…', action: () => edit(destination) },
            { words: 'Delete…', action: () => remove(destination), isDangerous: true },
          ]}
        />
      </Row>
    );
  }
  return (
    <>
      <Heading title="Destinations" about="Places that several forms or rules send entries to.">
        <Button look="primary" icon="add" onPress={() => edit()}>
          New destination
        </Button>
      </Heading>
      <Loaded from={loaded}>
        {({ destinations }) =>
          destinations.length === 0 ? (
            <Empty icon="send" title="There are no destinations">
              Add a mailbox, a Slack, Teams or Discord channel, or a webhook, and any form can use it.
            </Empty>
          ) : (
            <ul class="qa-list">{destinations.map(row)}</ul>
          )
        }
      </Loaded>
    </>
  );
}
