// One form, and its tabs.

import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isAdministrator } from '../api/client.js';
import type { FormRecord } from '../api/types.js';
import { Deliveries } from '../deliveries/deliveries.js';
import { Workflows } from '../deliveries/workflows.js';
import { hasUnsavedDraft } from '../editor/draft.js';
import { Editor } from '../editor/editor.js';
import { Revisions } from '../editor/revisions.js';
import { Inbox } from '../entries/inbox.js';
import { Loaded, Page, useTitle } from '../parts/layout.js';
import { Missing, NOT_FOR_READERS, NO_SCREEN } from '../shell/missing.js';
import { address, go, hrefOf } from '../state/address.js';
import { reloadDirectory, useDirectory } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { SummaryScreen } from '../summary/summary-screen.js';
import { FormHeader, PARTS, type Part, isPart } from './form-header.js';
import { FormSettings } from './form-settings.js';
import { Share } from './share.js';

const CONTENT: Record<Exclude<Part, 'edit'>, (form: FormRecord) => VNode> = {
  share: (form) => <Share form={form} />,
  entries: (form) => <Inbox form={form} />,
  summary: (form) => <SummaryScreen form={form} />,
  deliveries: (form) => (
    <>
      {isAdministrator() && form.revision > 0 && <Workflows form={form} />}
      <Deliveries form={form.alias} />
    </>
  ),
  revisions: (form) => <Revisions form={form} />,
  settings: (form) => <FormSettings form={form} />,
};

function FormPart({ form, part }: { form: FormRecord; part: Part }): VNode {
  useTitle(`${PARTS[part].title}: ${form.name}`);
  if (part === 'edit') return <Editor key={form.id} form={form} />;
  return (
    <>
      <FormHeader form={form} part={part} />
      <Page key={part} isNarrow={PARTS[part].isNarrow}>
        {CONTENT[part](form)}
      </Page>
    </>
  );
}

/** Somebody else may just have made it. */
function Unknown({ alias }: { alias: string }): VNode {
  const reloaded = useLoad(() => reloadDirectory().then(() => true));
  return (
    <Loaded from={reloaded}>
      {() => <Missing about={`There is no form “${alias}”. It may have been deleted, or given another address.`} />}
    </Loaded>
  );
}

export function FormScreen({ alias, part = 'entries' }: { alias: string; part: string | undefined }): VNode {
  const [{ forms }, shown] = [useDirectory(), useRef<FormRecord>(undefined)];
  // It follows a form that gets another address. One that is deleted stays while it has unsaved changes.
  const kept = shown.current && hasUnsavedDraft(shown.current) ? shown.current : undefined;
  const form = (shown.current =
    forms.find(({ id }) => id === shown.current?.id) ?? kept ?? forms.find((known) => known.alias === alias));
  useLayoutEffect(() => {
    if (form && form.alias !== alias) go(hrefOf(['forms', form.alias, part], address.value.query), 'replace');
  }, [form?.alias]);
  if (!form) return <Unknown alias={alias} />;
  if (!isPart(part)) return NO_SCREEN;
  return PARTS[part].isForReaders || isAdministrator() ? <FormPart form={form} part={part} /> : NOT_FOR_READERS;
}
