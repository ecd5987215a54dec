import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import type { Draft, FormRecord, Template, Templates } from '../api/types.js';
import { FormHeader } from '../forms/form-header.js';
import type { Json } from '../library.js';
import { Button, downloadJson } from '../parts/buttons.js';
import { Dialog, ask, openDialog } from '../parts/dialogs.js';
import { Loaded, Page } from '../parts/layout.js';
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

const publishedSchema = async ({ alias, revision }: FormRecord): Promise<object | undefined> =>
  revision > 0 ? get(path`/forms/${alias}/revisions/${revision}`) : undefined;

const keepCopy = ({ form, draft }: Editing): void => downloadJson(`${form.alias}-draft.json`, draft.schema);

function Clash({ theirs, ...editing }: Editing & { theirs: Draft }): VNode {
  const { draft } = editing;
  return (
    <Dialog
      title={
        theirs.author ? `${theirs.author} changed this form too` : 'Somebody published, restored or discarded a version'
      }
      isBinding
      isWide
    >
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
      draft.take(await draft.stored());
    },
  });
}

/** Somebody else's work, and what the editor had before it. */
interface News {
  theirs: Draft;
  before: Json;
  isShown: boolean;
}

const isTyping = (): boolean =>
  document.activeElement?.matches('quire-form-builder :is(input, textarea, select)') ?? false;

function NewsBanner({
  form,
  news: { theirs, before, isShown },
  onShow,
  onDismiss,
}: {
  form: FormRecord;
  news: News;
  onShow(): unknown;
  onDismiss(): void;
}): VNode {
  const name = theirs.author ?? 'Somebody';
  const changes = (
    <Dialog title={`What ${name} changed`}>
      <ChangeList before={before} after={theirs.schema as Json} />
      <div class="qa-row">
        <Button icon="download" onPress={() => downloadJson(`${form.alias}-before.json`, before)}>
          Download what you had
        </Button>
      </div>
    </Dialog>
  );
  return (
    <p class="qa-banner">
      <span>
        {name} has changed this form. {isShown && 'You now see their version.'}
      </span>
      <Button onPress={() => openDialog(changes)}>See what changed</Button>
      {isShown ? (
        <Button look="bare" icon="close" label="Dismiss" onPress={onDismiss} />
      ) : (
        <Button onPress={onShow}>Show their version</Button>
      )}
    </p>
  );
}

function Workbench({
  form,
  draft,
  templates,
  published: first,
}: Editing & { templates: Template[]; published: object | undefined }): VNode {
  const [saving, [news, setNews]] = [useStore(draft.saving), useState<News>()];
  const published = useLoad(() => publishedSchema(form), [form.revision]).data ?? first;
  async function catchUp(): Promise<void> {
    if (!draft.isSaved || document.querySelector('dialog[open]')) return;
    const before = draft.schema;
    // Their version would take the box away from somebody who is in it.
    const found = await draft.refresh(isTyping);
    if (found) setNews({ theirs: found, before, isShown: draft.state.version === found.version });
  }
  useEvery(FRESH_SECONDS, () => quietly(catchUp()));
  useLayoutEffect(() => (draft.isSaved ? undefined : setNews(undefined)), [saving]);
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
      <div role="status" class="qa-text">
        {news && <NewsBanner form={form} news={news} onShow={catchUp} onDismiss={() => setNews(undefined)} />}
      </div>
      <Builder draft={draft} templates={templates} published={published} />
      {saving.is === 'overtaken' && <Clash form={form} draft={draft} theirs={saving.theirs} />}
    </div>
  );
}

export function Editor({ form }: { form: FormRecord }): VNode {
  const loaded = useLoad(() =>
    Promise.all([openDraft(form), get<Templates>('/templates'), publishedSchema(form), loadBuilder()]),
  );
  if (loaded.data)
    return (
      <Workbench form={form} draft={loaded.data[0]} templates={loaded.data[1].templates} published={loaded.data[2]} />
    );
  return (
    <>
      <FormHeader form={form} part="edit" />
      <Page>
        <Loaded from={loaded}>{() => null}</Loaded>
      </Page>
    </>
  );
}
