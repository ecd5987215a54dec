// What the server knows about a form besides its schema. Each card saves only its own settings.

import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import { BASE } from '../api/site.js';
import type { Counts, Destination, Destinations, FormDetail, FormRecord, Provider, Settings } from '../api/types.js';
import { isNamed, usableBy } from '../deliveries/usable.js';
import { LANGUAGES, languageName } from '../library.js';
import { Copyable } from '../parts/buttons.js';
import { ask } from '../parts/dialogs.js';
import { type Choices, Form, SelectField, TextField, TickField, useValues } from '../parts/fields.js';
import { Card, Loaded, Notice } from '../parts/layout.js';
import { tell } from '../parts/toasts.js';
import { counted, entryCount, listed, namesIn } from '../parts/words.js';
import { hrefOf, useUnsaved } from '../state/address.js';
import { reloadDirectory, status } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { useOverwriteGuard } from '../state/overwriting.js';
import { ALIAS_RULES } from './new-form.js';

const DAY_MS = 86_400_000;
const PROVIDERS: Choices<Provider | ''> = [
  ['', 'None'],
  ['turnstile', 'Cloudflare Turnstile'],
  ['recaptchaV2', 'Google reCAPTCHA v2 (invisible)'],
  ['recaptchaV3', 'Google reCAPTCHA v3'],
];
const SPOKEN: Choices = ['en', 'en-GB', ...LANGUAGES]
  .map((tag): Choices[0] => [tag, languageName(tag)])
  .sort((a, b) => a[1].localeCompare(b[1]));

interface OfForm {
  form: FormDetail;
}

interface SavingProps extends OfForm {
  title: string;
  about: ComponentChildren;
  /** As they would be saved now. */
  settings: Settings;
  /** Takes the place of saving at once. */
  around?(save: () => Promise<void>): Promise<void>;
  children: ComponentChildren;
}

function Saving({ form, title, about, settings, around, children }: SavingProps): VNode {
  const own = (all: Settings): string => JSON.stringify(Object.keys(settings).map((key) => all[key as keyof Settings]));
  const [[saved, setSaved], guard] = [useState(own(settings)), useOverwriteGuard(own(form.settings))];
  useUnsaved(own(settings) !== saved);
  async function save(): Promise<void> {
    const route = path`/forms/${form.alias}`;
    guard.check(own((await get<FormDetail>(route)).settings));
    guard.remember(own((await call<FormDetail>('PATCH', route, { body: { settings } })).settings));
    setSaved(own(settings));
    tell(`Saved: ${title}.`);
  }
  return (
    <Card title={title} about={about}>
      <Form action="Save" look="plain" onSubmit={around ? () => around(save) : save}>
        {children}
      </Form>
    </Card>
  );
}

function Origins({ form }: OfForm): VNode {
  const [text, setText] = useState(form.settings.allowedOrigins?.join('\n') ?? '');
  // A pasted page's address stands for its site.
  const asOrigin = (site: string): string =>
    (site.includes('://') ? site : `https://${site}`).replace(/(:\/\/[^/?#]+).*/, '$1');
  return (
    <Saving
      form={form}
      title="Allowed sites"
      about="The sites that may show this form. With none, any may."
      settings={{ allowedOrigins: namesIn(text).map(asOrigin) }}
    >
      <TextField
        label="Sites"
        help="One on each line, such as https://www.example.com. For all of a site’s subdomains, write https://*.example.com."
        rows={3}
        isCode
        value={text}
        onInput={setText}
      />
    </Saving>
  );
}

function Retention({ form }: OfForm): VNode {
  const [[text, setText], usual] = [useState(String(form.settings.retentionDays ?? '')), status.value?.retentionDays];
  const retentionDays = text ? Number(text) : null;
  async function askFirst(save: () => Promise<void>): Promise<void> {
    const days = retentionDays ?? usual;
    const query = { form: form.alias, before: new Date(Date.now() - (days ?? 0) * DAY_MS).toISOString() };
    const counts = days
      ? await Promise.all([false, true].map((spam) => get<Counts>('/entries/counts', { ...query, spam })))
      : [];
    const due = counts.reduce((sum, { entries }) => sum + entries, 0);
    if (due === 0) return save();
    const children = (
      <p>
        They are over {counted(days ?? 0, 'day')} old. They go at once with their files, and cannot be brought back.
      </p>
    );
    return ask({ title: `Delete ${entryCount(due)}?`, action: 'Save and delete', children, onSubmit: save });
  }
  const otherwise = usual
    ? `Leave it empty for the server’s ${counted(usual, 'day')}.`
    : 'Leave it empty to keep them.';
  return (
    <Saving
      form={form}
      title="Retention"
      about="Old entries are deleted for good, with their files."
      settings={{ retentionDays }}
      around={askFirst}
    >
      <TextField
        label="Days to keep entries"
        help={otherwise}
        type="number"
        min={1}
        max={36_500}
        value={text}
        onInput={setText}
      />
    </Saving>
  );
}

function Spam({ form }: OfForm): VNode {
  const { captcha, spamIfTooFast = false } = form.settings;
  const [values, change, bind] = useValues({
    spamIfTooFast,
    provider: captcha?.provider ?? ('' as Provider | ''),
    siteKey: captcha?.siteKey ?? '',
    secret: captcha?.secret ?? '',
    minScore: String(captcha?.minScore ?? ''),
  });
  const { provider, siteKey, secret, minScore } = values;
  const settings = {
    spamIfTooFast: values.spamIfTooFast,
    captcha: provider ? { provider, siteKey, secret, minScore: minScore ? Number(minScore) : null } : null,
  };
  return (
    <Saving
      form={form}
      title="Spam"
      about="Suspected spam goes to its own folder, and sends nothing."
      settings={settings}
    >
      <TickField
        label="A form that is sent within two seconds is spam"
        isOn={values.spamIfTooFast}
        onTick={(isOn) => change({ spamIfTooFast: isOn })}
      />
      <SelectField
        label="Captcha"
        help={
          provider &&
          'After you save this, paste the script tag or snippet into your site again. The old one sends every entry to spam.'
        }
        value={provider}
        choices={PROVIDERS}
        onChoose={(chosen) => change({ provider: chosen })}
      />
      {provider && <TextField label="Site key" {...bind('siteKey')} required />}
      {provider && <TextField label="Secret key" {...bind('secret')} required />}
      {provider === 'recaptchaV3' && (
        <TextField
          label="Lowest score"
          {...bind('minScore')}
          type="number"
          min={0}
          max={1}
          step={0.05}
          placeholder="0.5"
        />
      )}
    </Saving>
  );
}

function Languages({ form }: OfForm): VNode {
  const [{ locale, staffLocale }, change] = useValues({
    locale: form.settings.locale ?? '',
    staffLocale: form.settings.staffLocale ?? '',
  });
  return (
    <Saving
      form={form}
      title="Languages"
      about="For buttons, messages, dates and your own translations."
      settings={{ locale: locale || null, staffLocale: staffLocale || null }}
    >
      <SelectField
        label="The form’s own page"
        value={locale}
        choices={[['', 'Default (English)'], ...SPOKEN]}
        onChoose={(tag) => change({ locale: tag })}
      />
      <SelectField
        label="Emails and messages to your team"
        value={staffLocale}
        choices={[['', 'Each visitor’s own'], ...SPOKEN]}
        onChoose={(tag) => change({ staffLocale: tag })}
      />
    </Saving>
  );
}

function Routing({ form, all }: OfForm & { all: Destination[] }): VNode {
  const [{ destinations, lists }, change, bind] = useValues({
    destinations: form.settings.destinations ?? [],
    lists: form.settings.lists?.join(', ') ?? '',
  });
  const usable = usableBy(form, all);
  const others = (destination: Destination): typeof destinations =>
    destinations.filter(({ name }) => !isNamed(destination, name));
  const missing = destinations.filter(({ name }) => !usable.some((it) => isNamed(it, name)));
  const known = destinations.filter((it) => !missing.includes(it));
  const about = (
    <>
      Besides the form’s own workflows. <a href={hrefOf(['settings', 'destinations'])}>Add a destination</a>
    </>
  );
  return (
    <Saving
      form={form}
      title="Where every entry goes"
      about={about}
      settings={{ destinations: known, lists: namesIn(lists) }}
    >
      {missing.length > 0 && (
        <Notice tone="warning">
          It also sends to {listed(missing.map(({ name }) => `“${name}”`))}, which it can no longer use. Save to stop
          that.
        </Notice>
      )}
      {usable.map((destination) =>
        destination.automatic ? (
          <p key={destination.id}>{destination.name} gets every entry already.</p>
        ) : (
          <TickField
            key={destination.id}
            label={`Send to ${destination.name}`}
            help={destination.enabled ? undefined : 'It is switched off.'}
            isOn={others(destination).length < destinations.length}
            onTick={(isOn) =>
              change({ destinations: [...others(destination), ...(isOn ? [{ name: destination.id }] : [])] })
            }
          />
        ),
      )}
      <TextField
        label="Review lists"
        help="The inbox can filter by these. Separate them with commas."
        {...bind('lists')}
      />
    </Saving>
  );
}

function Alias({ form }: OfForm): VNode {
  const [alias, setAlias] = useState(form.alias);
  async function rename(): Promise<void> {
    await call('PATCH', path`/forms/${form.alias}`, { body: { alias } });
    await reloadDirectory();
    tell('The address is changed.');
  }
  async function askFirst(): Promise<void> {
    if (alias === form.alias) return;
    if (form.revision === 0) return rename();
    const children = <p>Every link, script tag and snippet with the old address stops working.</p>;
    return ask({ title: 'Change the address?', action: 'Change it', children, onSubmit: rename });
  }
  return (
    <Card title="Address" about={`${BASE}/f/${form.alias}`}>
      <Form action="Change" look="plain" onSubmit={askFirst}>
        <TextField
          label="Its last part"
          help="Lower-case letters, digits and hyphens."
          value={alias}
          onInput={setAlias}
          {...ALIAS_RULES}
        />
      </Form>
    </Card>
  );
}

export function FormSettings({ form: { alias } }: { form: FormRecord }): VNode {
  const loaded = useLoad(() =>
    Promise.all([get<FormDetail>(path`/forms/${alias}`), get<Destinations>('/destinations')]),
  );
  return (
    <Loaded from={loaded}>
      {([form, { destinations }]) => (
        <>
          <Origins form={form} />
          <Retention form={form} />
          <Routing form={form} all={destinations} />
          <Spam form={form} />
          <Languages form={form} />
          <Alias form={form} />
          <Card title="Signing secret" about="A developer uses this to check that a webhook came from this form.">
            <details>
              <summary>Show it</summary>
              <Copyable label="Signing secret" text={form.signingSecret} />
            </details>
          </Card>
        </>
      )}
    </Loaded>
  );
}
