import type { VNode } from 'preact';
import { call, get } from '../api/client.js';
import type { Draft, FormRecord, Template, Templates } from '../api/types.js';
import { FormHeader } from '../forms/form-header.js';
import type { Json } from '../library.js';
import { Button, downloadJson } from '../parts/buttons.js';
import { Dialog, ask } from '../parts/dialogs.js';
import { Loaded, Page } from '../parts/layout.js';
import { tell } from '../parts/toasts.js';
import { listed } from '../parts/words.js';
import { quietly } from '../state/directory.js';
import { useEvery, useLoad } from '../state/loading.js';
import { useStore } from '../state/store.js';
import { Builder, loadBuilder } from './builder.js';
import { ChangeList } from './change-list.js';
import { type OpenDraft, openDraft } from './draft.js';
import { publish } from './publishing.js';

const FRESH_SECONDS = 10;

interface Editing {
  form: FormRecord;
  draft: OpenDraft;
}

const keepCopy = ({ form, draft }: Editing): void => downloadJson(`${form.alias}-draft.json`, draft.schema);

function Clash({ theirs, ...editing }: Editing & { theirs: Draft }): VNode {
  const [{ draft }, name] = [editing, theirs.author ?? 'Somebody'];
  return (
    <Dialog title={`${name} changed this form too`} isBinding isWide>
      <p tabIndex={-1} autofocus>
        Your last changes are not saved, so that nobody’s work is lost unseen. Choose which version goes on.
      </p>
      <div class="qa-columns">
        <div class="qa-stack">
          <h3>Theirs</h3>
          <ChangeList before={draft.agreed} after={theirs.schema as Json} />
        </div>
        <div class="qa-stack">
          <h3>Yours</h3>
          <ChangeList before={draft.agreed} after={draft.schema} />
        </div>
      </div>
      <div class="qa-row">
        <Button look="primary" onPress={() => draft.take(theirs)}>
          Use theirs
        </Button>
        <Button onPress={() => draft.overwrite(theirs)}>Replace it with mine</Button>
        <Button look="bare" icon="download" onPress={() => keepCopy(editing)}>
          Download mine
        </Button>
      </div>
    </Dialog>
  );
}

async function discard(draft: OpenDraft): Promise<void> {
  await draft.save();
  const { headers } = draft;
  return ask({
    title: 'Discard the unpublished changes?',
    action: 'Discard',
    children: (
      <p>The changes by {listed(draft.state.editors) || 'you'} are lost, and the form is as it was published.</p>
    ),
    async onSubmit() {
      await call('DELETE', draft.route, { headers });
      draft.take(await get<Draft>(draft.route));
    },
  });
}

function Workbench({ form, draft, templates }: Editing & { templates: Template[] }): VNode {
  const saving = useStore(draft.saving);
  async function catchUp(): Promise<void> {
    const theirs = draft.isSaved && !document.querySelector('dialog[open]') && (await draft.refresh());
    if (theirs) tell(`${theirs.author ?? 'Somebody'} has changed this form. You now see their version.`);
  }
  useEvery(FRESH_SECONDS, () => quietly(catchUp()));
  const hasChanges = Boolean(draft.state.author) || !draft.isSaved;
  const words = {
    saved: hasChanges ? 'Draft saved' : '',
    saving: 'Saving…',
    failed: 'Not saved',
    overtaken: 'Not saved',
  };
  const actions =
    hasChanges && form.revision > 0 ? [{ words: 'Discard unpublished changes…', action: () => discard(draft) }] : [];
  return (
    <div class="qa-workbench">
      <FormHeader form={form} part="edit" actions={actions}>
        <span class="qa-saving qa-help">{words[saving.is]}</span>
        <Button look="primary" isOff={!hasChanges} onPress={() => publish(form, draft)}>
          Publish
        </Button>
      </FormHeader>
      <div role="alert" class="qa-text">
        {saving.is === 'failed' && (
          <p class="qa-banner">
            <span>Your last changes are not saved. {saving.message}</span>
            <Button onPress={() => draft.save()}>Try again</Button>
            <Button onPress={() => keepCopy({ form, draft })}>Download them</Button>
          </p>
        )}
      </div>
      <Builder draft={draft} templates={templates} />
      {saving.is === 'overtaken' && <Clash form={form} draft={draft} theirs={saving.theirs} />}
    </div>
  );
}

export function Editor({ form }: { form: FormRecord }): VNode {
  const loaded = useLoad(() => Promise.all([openDraft(form), get<Templates>('/templates'), loadBuilder()]));
  if (loaded.data) return <Workbench form={form} draft={loaded.data[0]} templates={loaded.data[1].templates} />;
  return (
    <>
      <FormHeader form={form} part="edit" />
      <Page>
        <Loaded from={loaded}>{() => null}</Loaded>
      </Page>
    </>
  );
}
