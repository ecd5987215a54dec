import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import type { EmailPreview, Template, Trial } from '../api/types.js';
import { ownAddress, sendTest } from '../deliveries/test-send.js';
import { drawEmail } from '../library.js';
import { Button } from '../parts/buttons.js';
import { Form, TextField } from '../parts/fields.js';
import { Card, Heading, Loaded, Notice } from '../parts/layout.js';
import { tell } from '../parts/toasts.js';
import { useUnsaved } from '../state/address.js';
import { useLoad, useSettled } from '../state/loading.js';
import { useOverwriteGuard } from '../state/overwriting.js';

const PAUSE_MS = 200;
/** It is in no template, so it shows whether the email's own content found a place. */
const PROBE = 'These answers are made up.';

const trialOf = (template: string): Trial => ({ type: 'email', settings: { to: ownAddress(), template } });

function Email({ html }: { html: string }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (host.current && drawEmail(host.current, html)), [html]);
  return (
    <div class="qa-email" role="group" aria-label="The email" tabIndex={0}>
      <div ref={host} />
    </div>
  );
}

function Preview({ html }: { html: string }): VNode {
  const settled = useSettled(html, PAUSE_MS);
  const loaded = useLoad(
    (signal) => call<EmailPreview>('POST', '/messages/preview', { body: trialOf(settled), signal }),
    [settled],
  );
  const isUnused = settled.split('{body}').length !== 2 || (!loaded.isBusy && !loaded.data?.html.includes(PROBE));
  return (
    <Card title="Preview" about="With made-up answers. Mail programs may draw it a little differently.">
      <div role="status">
        {isUnused && <Notice tone="warning">Put {'{body}'} in once, between tags, where the message goes.</Notice>}
      </div>
      <Loaded from={loaded}>{(email) => <Email html={email.html} />}</Loaded>
    </Card>
  );
}

function Editing({ template }: { template: Template }): VNode {
  const [[html, setHtml], [saved, setSaved], route] = [
    useState(template.html),
    useState(template.html),
    path`/templates/${template.name}`,
  ];
  useUnsaved(html !== saved);
  const guard = useOverwriteGuard(template.html);
  async function save(): Promise<void> {
    guard.check((await get<Template>(route).catch(() => undefined))?.html);
    await call('PUT', route, { body: { html } });
    guard.remember(html);
    setSaved(html);
    tell('Saved. New emails use it from now on.');
  }
  return (
    <div class="qa-columns">
      <Form
        action="Save"
        onSubmit={save}
        beside={<Button onPress={() => sendTest(trialOf(html))}>Send me a test</Button>}
      >
        <TextField
          label="HTML"
          help="{body} is the message, and {form.name} the form’s name."
          rows={20}
          isCode
          value={html}
          onInput={setHtml}
        />
      </Form>
      <Preview html={html} />
    </div>
  );
}

export function TemplateEditor({ name }: { name: string }): VNode {
  const loaded = useLoad((signal) => get<Template>(path`/templates/${name}`, {}, signal));
  return (
    <>
      <Heading title={name} about="An email template" />
      <Loaded from={loaded}>{(template) => <Editing template={template} />}</Loaded>
    </>
  );
}
