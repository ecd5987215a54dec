import type { VNode } from 'preact';
import { call, get, hasStatus, path } from '../api/client.js';
import { BASE } from '../api/site.js';
import type { FormRecord, Published, Revisions, Warnings } from '../api/types.js';
import { type Json, Tree, whereabouts } from '../library.js';
import { Button, Copyable, LinkButton } from '../parts/buttons.js';
import { Dialog, openDialog, useClose } from '../parts/dialogs.js';
import { Form } from '../parts/fields.js';
import { Notice } from '../parts/layout.js';
import { fullTime, listed } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { reloadDirectory } from '../state/directory.js';
import { ChangeList } from './change-list.js';
import type { OpenDraft } from './draft.js';

interface Problem {
  path: string;
  message: string;
}

function Problems({
  tone,
  lead,
  problems,
  schema,
}: {
  tone: 'bad' | 'warning';
  lead: string;
  problems: Problem[];
  schema: Json;
}): VNode {
  const tree = new Tree(schema);
  return (
    <Notice tone={tone}>
      <b>{lead}</b>
      <ul class="qa-bullets">
        {problems.map(({ path: place, message }, at) => (
          <li key={at}>
            {whereabouts(place, tree).words}: {message}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

function Done({ published }: { published: Published }): VNode {
  const { alias, revision, archived } = published;
  return (
    <Dialog title="Published">
      <p tabIndex={-1} autofocus>
        {archived ? 'Visitors will see it once it is out of the archive.' : `Visitors now see revision ${revision}.`}
      </p>
      <Copyable label="Link" text={`${BASE}/f/${alias}`} />
      <div class="qa-row">
        <LinkButton look="primary" href={hrefOf(['forms', alias, 'share'])}>
          Put it on your site
        </LinkButton>
        <Button onPress={useClose()}>Go on editing</Button>
      </div>
    </Dialog>
  );
}

interface Review {
  draft: OpenDraft;
  /** As they were when the editor was shown them. */
  headers: Record<string, string>;
  schema: Json;
  live: Json | undefined;
  revisions: Revisions['revisions'];
  errors: Problem[];
  warnings: Problem[];
}

function PublishDialog({ draft, headers, schema, live, revisions, errors, warnings }: Review): VNode {
  const close = useClose();
  const [newest] = revisions;
  const overtaking = revisions.filter(({ number }) => number > draft.state.baseRevision);
  async function submit(): Promise<void> {
    try {
      const published = await call<Published>('POST', `${draft.route}/publish`, {
        headers,
        query: { over: newest?.number ?? 0 },
      });
      document.querySelector('quire-form-builder')?.keepAliases();
      await Promise.allSettled([draft.refresh(), reloadDirectory()]);
      close();
      void openDialog(<Done published={published} />);
    } catch (error) {
      if (!hasStatus(error, 412) && !hasStatus(error, 409)) throw error;
      await draft.refresh();
      throw new Error(`${error.message} Close this, and look at it again.`, { cause: error });
    }
  }
  if (errors.length > 0)
    return (
      <Dialog title="It cannot be published yet">
        <Problems tone="bad" lead="Mend this first:" problems={errors} schema={schema} />
        <div class="qa-row">
          <Button onPress={close}>Go on editing</Button>
        </div>
      </Dialog>
    );
  return (
    <Dialog title={live ? 'Publish these changes?' : 'Publish this form?'}>
      <Form
        action={overtaking.length > 0 ? 'Publish anyway' : 'Publish'}
        onSubmit={submit}
        beside={<Button onPress={close}>Cancel</Button>}
      >
        {newest && overtaking.length > 0 && (
          <Notice tone="warning">
            {listed([...new Set(overtaking.map(({ author }) => author))])} published revision {newest.number} on{' '}
            {fullTime(newest.createdUtc)}, after this draft began. Publishing replaces it, so the list below may undo
            their work.
          </Notice>
        )}
        <ChangeList before={live} after={schema} />
        {draft.state.editors.length > 1 && <p class="qa-soft">Edited by {listed(draft.state.editors)}.</p>}
        {warnings.length > 0 && (
          <Problems tone="warning" lead="It will run, but look at this:" problems={warnings} schema={schema} />
        )}
      </Form>
    </Dialog>
  );
}

async function problemsOf(draft: OpenDraft): Promise<Pick<Review, 'errors' | 'warnings'>> {
  try {
    return { errors: [], ...(await get<Warnings>(`${draft.route}/warnings`)) };
  } catch (error) {
    if (hasStatus(error, 422) && Array.isArray(error.errors))
      return { errors: error.errors as Problem[], warnings: [] };
    throw error;
  }
}

export async function publish({ alias }: FormRecord, draft: OpenDraft): Promise<void> {
  await draft.save();
  if (!draft.isSaved) throw new Error('It cannot be published until your changes are saved.');
  await draft.refresh();
  const { revisions } = await get<Revisions>(path`/forms/${alias}/revisions`);
  const live = revisions[0] && (await get<Json>(path`/forms/${alias}/revisions/${revisions[0].number}`));
  await draft.save();
  const problems = await problemsOf(draft);
  await openDialog(
    <PublishDialog
      draft={draft}
      headers={draft.headers}
      schema={draft.agreed}
      live={live}
      revisions={revisions}
      {...problems}
    />,
  );
}
