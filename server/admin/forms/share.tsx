// The three ways to put a published form before visitors.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { get, path } from '../api/client.js';
import { engine } from '../api/engine.js';
import { BASE } from '../api/site.js';
import type { FormDetail, FormRecord } from '../api/types.js';
import { type Json, compile, languageChoices, languageName, prerender, snippet } from '../library.js';
import { Button, Copyable, LinkButton } from '../parts/buttons.js';
import { SelectField } from '../parts/fields.js';
import { Card, Empty, Loaded, Notice } from '../parts/layout.js';
import { listed } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { hostFieldTypes } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { setArchived } from './actions.js';

const quoted = (text: string): string => `"${text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
const routeOf = ({ alias }: FormRecord): string => `${BASE}/api/forms/${alias}`;

/** Without its token, every entry would be taken for spam. */
function withCaptcha(html: string, { settings: { captcha } }: FormDetail): string {
  if (!captcha) return html;
  const script = `<script src=${quoted(`${BASE}/pkg/server/captcha.js`)} defer></script>`;
  const attributes = `data-captcha="${captcha.provider}" data-site-key=${quoted(captcha.siteKey)}`;
  return html
    .replace('<script ', () => `${script}\n<script `)
    .replace('<quire-form ', () => `<quire-form ${attributes} `);
}

function scriptTag(form: FormDetail, locale: string): string {
  const language = locale && ` locale=${quoted(locale)}`;
  return [
    `<script src=${quoted(`${BASE}/pkg/quire-form.js`)} defer></script>`,
    `<quire-form src=${quoted(routeOf(form))} action=${quoted(`${routeOf(form)}/submit`)}${language}></quire-form>`,
  ].join('\n');
}

async function snippetOf(form: FormDetail, locale: string): Promise<string> {
  const [runtime, options] = [await engine(), { fieldTypes: hostFieldTypes() }];
  const whole = await compile(
    runtime,
    { id: form.id, name: form.name, ...form.schema, revision: form.revision },
    options,
  );
  const schema = whole.publicSchema();
  whole.dispose();
  const placement = {
    base: `${BASE}/pkg/`,
    action: `${routeOf(form)}/submit`,
    locale,
    id: `qf-${form.alias}-${locale}`,
  };
  return snippet(schema, await prerender(schema, placement, (text) => compile(runtime, text, options)), placement);
}

function Ways({ form }: { form: FormDetail }): VNode {
  const [[chosen, setChosen], { locale: usual, allowedOrigins = [] }] = [useState(''), form.settings];
  const [link, locale] = [
    `${BASE}/f/${form.alias}${chosen && `?locale=${encodeURIComponent(chosen)}`}`,
    chosen || usual || '',
  ];
  const pasted = useLoad(() => snippetOf(form, locale || 'en'), [form.revision, locale]);
  const languages = languageChoices(form.schema as Json);
  return (
    <>
      {form.hasDraft && (
        <Notice tone="warning">
          Visitors see revision {form.revision}.{' '}
          <a href={hrefOf(['forms', form.alias, 'edit'])}>Publish your changes</a> to show those too.
        </Notice>
      )}
      {languages.length > 1 && (
        <SelectField
          label="Language"
          value={chosen}
          choices={[['', `Default (${languageName(usual ?? 'en')})`], ...languages]}
          onChoose={setChosen}
        />
      )}
      <Card
        title="Link"
        about="The form on a page of its own, for an email or a post."
        beside={
          <LinkButton href={link} icon="open" isNewTab>
            Open
          </LinkButton>
        }
      >
        <Copyable label="Link" text={link} />
      </Card>
      <Card title="Script tag" about="Paste this into your site once. It always shows what is published.">
        <Copyable label="Script tag" text={withCaptcha(scriptTag(form, locale), form)} rows={4} />
      </Card>
      <Card
        title="Embed snippet"
        about={`This shows at once, and works with no JavaScript. It holds revision ${form.revision}, so paste it again after you publish.`}
      >
        <Loaded from={pasted}>
          {(text) => <Copyable label="Embed snippet" text={withCaptcha(text, form)} rows={6} />}
        </Loaded>
      </Card>
      <p class="qa-soft">
        {allowedOrigins.length > 0
          ? `Only ${listed(allowedOrigins)} may show this form.`
          : 'Any site may show this form.'}{' '}
        <a href={hrefOf(['forms', form.alias, 'settings'])}>Change the allowed sites</a>
      </p>
    </>
  );
}

export function Share({ form }: { form: FormRecord }): VNode {
  const detail = useLoad(
    (signal) => get<FormDetail>(path`/forms/${form.alias}`, {}, signal),
    [form.revision, form.hasDraft],
  );
  if (form.archived)
    return (
      <Empty
        icon="folder"
        title="This form is archived"
        action={<Button onPress={() => setArchived(form, false)}>Take it out of the archive</Button>}
      >
        Visitors cannot open it.
      </Empty>
    );
  if (form.revision === 0)
    return (
      <Empty
        icon="send"
        title="Publish it first"
        action={<LinkButton href={hrefOf(['forms', form.alias, 'edit'])}>Edit the form</LinkButton>}
      >
        A draft has no link, and visitors cannot see it.
      </Empty>
    );
  return <Loaded from={detail}>{(loaded) => <Ways form={loaded} />}</Loaded>;
}
