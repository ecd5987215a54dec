import type { VNode } from 'preact';
import { call, get, path } from '../api/client.js';
import type { Destination, DestinationType, Destinations, FormDetail, Templates } from '../api/types.js';
import { sendTest } from '../deliveries/test-send.js';
import { type Json, Place, Tree, itemsOf, textOf, withValueAt } from '../library.js';
import { Button, Copyable } from '../parts/buttons.js';
import { FormDialog } from '../parts/dialogs.js';
import { type Choices, SelectField, TextField, TickField, useValues } from '../parts/fields.js';
import { tell } from '../parts/toasts.js';
import { directory } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { useOverwriteGuard } from '../state/overwriting.js';
import { FilterEditor } from './filter-editor.js';

export const TYPE_NAMES: Record<DestinationType, string> = {
  email: 'Email',
  slack: 'Slack',
  teams: 'Microsoft Teams',
  discord: 'Discord',
  webhook: 'Webhook',
};

type Setting = [key: string, label: string, help?: string];

/** The first of each is required. */
const SETTINGS: Record<DestinationType, Setting[]> = {
  email: [
    ['to', 'To', 'Separate addresses with commas.'],
    ['subject', 'Subject', 'Optional. {form.name} is the form’s name.'],
  ],
  slack: [['webhookUrl', 'Webhook address', 'In Slack, add an app with an incoming webhook, and copy its address.']],
  teams: [
    [
      'webhookUrl',
      'Webhook address',
      'In Teams, make a workflow that posts to a channel when a webhook request is received.',
    ],
  ],
  discord: [['webhookUrl', 'Webhook address', 'In Discord, it is in a channel’s settings, under Integrations.']],
  webhook: [
    ['url', 'Address', 'It gets each entry as JSON. It must start with https://.'],
    ['secretHeaderName', 'Secret header’s name', 'Optional, such as Authorization.'],
    ['secretHeaderValue', 'Secret header’s value'],
  ],
};

const placeOf = (settings: Json, key: string): Place => new Place(settings, 'workflowSettings').key(key);

async function aliasesOf(form: string): Promise<string[]> {
  const { nodes } = new Tree((await get<FormDetail>(path`/forms/${form}`)).schema as Json);
  return nodes.filter(({ parent, alias }) => parent && alias).map(({ alias }) => alias);
}

export function DestinationDialog({ destination, onSaved }: { destination?: Destination; onSaved(): void }): VNode {
  const [values, change, bind] = useValues({
    name: destination?.name ?? '',
    type: destination?.type ?? ('email' as DestinationType),
    form: destination?.form ?? '',
    settings: (destination?.settings ?? {}) as Json,
    filter: (destination?.filter ?? null) as Json,
    automatic: destination?.automatic ?? false,
    enabled: destination?.enabled ?? true,
  });
  const [{ name, type, form, settings }, guard] = [values, useOverwriteGuard(destination)];
  const templates = useLoad(() => get<Templates>('/templates')).data?.templates ?? [];
  const aliases = useLoad(async () => (form ? aliasesOf(form) : []), [form]).data ?? [];
  const setting = (key: string): { value: string; onInput(text: string): void } => ({
    value: itemsOf(placeOf(settings, key).value).map(textOf).join(', '),
    onInput: (text) => change({ settings: withValueAt(settings, placeOf(settings, key).path, text || undefined) }),
  });

  async function save(): Promise<void> {
    const body = { ...values, form: form || null };
    if (destination)
      guard.check((await get<Destinations>('/destinations')).destinations.find(({ id }) => id === destination.id));
    await (destination
      ? call('PUT', path`/destinations/${destination.id}`, { body })
      : call('POST', '/destinations', { body }));
    onSaved();
    tell(`Saved “${name}”.`);
  }
  const test = (
    <Button onPress={() => sendTest({ type, settings: settings as object, destinationId: destination?.id })}>
      Send a test
    </Button>
  );
  const forms: Choices = [['', 'Any form'], ...directory.value.forms.map((it): Choices[0] => [it.alias, it.name])];
  const isRenamed = destination && destination.name !== name.trim();
  return (
    <FormDialog
      title={destination ? `Edit “${destination.name}”` : 'New destination'}
      action="Save"
      isWide
      onSubmit={save}
      beside={test}
    >
      <div class="qa-columns">
        <TextField
          label="Name"
          help={isRenamed ? 'Change the rules that use the old name too.' : 'A rule sends to it by this name.'}
          {...bind('name')}
          maxLength={200}
          required
        />
        <SelectField
          label="Type"
          value={type}
          choices={Object.entries(TYPE_NAMES) as Choices<DestinationType>}
          onChoose={(chosen) =>
            change({ type: chosen, settings: chosen === destination?.type ? (destination.settings as Json) : {} })
          }
        />
      </div>
      {SETTINGS[type].map(([key, label, help], at) => (
        <TextField key={key} label={label} help={help} {...setting(key)} required={at === 0} />
      ))}
      {type === 'email' && templates.length > 0 && (
        <SelectField
          label="Template"
          value={setting('template').value}
          choices={[['', 'None'], ...templates.map((it): Choices[0] => [it.name, it.name])]}
          onChoose={setting('template').onInput}
        />
      )}
      <SelectField label="For" value={form} choices={forms} onChoose={(alias) => change({ form: alias })} />
      <TickField
        label={form ? 'Send it every entry of that form' : 'Send it every entry of every form'}
        help="Otherwise it gets those that a rule or a form’s settings send to it."
        isOn={values.automatic}
        onTick={(automatic) => change({ automatic })}
      />
      <FilterEditor filter={values.filter} aliases={aliases} onChange={(filter) => change({ filter })} />
      {destination && (
        <TickField
          label="Switched on"
          help="Switching it off cancels what is waiting for it."
          isOn={values.enabled}
          onTick={(enabled) => change({ enabled })}
        />
      )}
      {destination && type === 'webhook' && (
        <details>
          <summary>Show its signing secret</summary>
          <Copyable label="Signing secret" text={destination.signingSecret} />
        </details>
      )}
    </FormDialog>
  );
}
