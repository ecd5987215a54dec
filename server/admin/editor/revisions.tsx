import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import type { Draft, FormRecord, Published, Revision, Revisions as List } from '../api/types.js';
import type { Json } from '../library.js';
import { Button, LinkButton } from '../parts/buttons.js';
import { ask } from '../parts/dialogs.js';
import { Badge, Card, Loaded, Notice } from '../parts/layout.js';
import { tell } from '../parts/toasts.js';
import { fullTime, listed } from '../parts/words.js';
import { hrefOf } from '../state/address.js';
import { reloadDirectory } from '../state/directory.js';
import { useLoad } from '../state/loading.js';
import { ChangeList } from './change-list.js';

const AT_A_TIME = 10;

type SchemaOf = (number: number) => Promise<Json | undefined>;

/** Each is fetched once, though two cards compare it. */
function schemasOf(alias: string): SchemaOf {
  const known = new Map<number, Promise<Json>>();
  return async (number) => {
    if (number === 0) return undefined;
    const schema = known.get(number) ?? get<Json>(path`/forms/${alias}/revisions/${number}`);
    known.set(number, schema);
    schema.catch(() => known.delete(number));
    return schema;
  };
}

async function restore(form: FormRecord, number: number, schemaOf: SchemaOf): Promise<void> {
  const [newest] = (await get<List>(path`/forms/${form.alias}/revisions`)).revisions;
  const [live, old] = await Promise.all([schemaOf(newest?.number ?? 0), schemaOf(number)]);
  return ask({
    title: `Restore revision ${number}?`,
    action: 'Restore and publish',
    look: 'primary',
    children: (
      <>
        <p>Visitors see it at once, as a new revision. This is what changes for them:</p>
        <ChangeList before={live} after={old ?? {}} />
        {form.hasDraft && (
          <Notice tone="warning">The draft stays as it is. Discard it under Edit to go on from this revision.</Notice>
        )}
      </>
    ),
    async onSubmit() {
      const { changed, revision } = await call<Published>(
        'POST',
        path`/forms/${form.alias}/revisions/${number}/restore`,
      );
      await reloadDirectory();
      tell(changed ? `Published it as revision ${revision}.` : 'The published form is the same already.');
    },
  });
}

function RevisionCard({
  form,
  revision,
  isLive,
  schemaOf,
}: {
  form: FormRecord;
  revision: Revision;
  isLive: boolean;
  schemaOf: SchemaOf;
}): VNode {
  const { number, author, editors, restoredFrom, createdUtc } = revision;
  const schemas = useLoad(() => Promise.all([schemaOf(number - 1), schemaOf(number)]));
  const deed = restoredFrom ? `Restored from revision ${restoredFrom}` : 'Published';
  const edited = editors.some((name) => name !== author) ? ` Edited by ${listed(editors)}.` : '';
  const restoring = (
    <Button label={`Restore revision ${number}`} onPress={() => restore(form, number, schemaOf)}>
      Restore
    </Button>
  );
  return (
    <Card
      title={`Revision ${number}`}
      about={`${deed} by ${author} on ${fullTime(createdUtc)}.${edited}`}
      beside={isLive ? <Badge tone="good">Published</Badge> : restoring}
    >
      <Loaded from={schemas}>{([before, after]) => <ChangeList before={before} after={after ?? {}} />}</Loaded>
    </Card>
  );
}

function DraftCard({ form, schemaOf }: { form: FormRecord; schemaOf: SchemaOf }): VNode {
  const loaded = useLoad(
    () => Promise.all([get<Draft>(path`/forms/${form.alias}/draft`), schemaOf(form.revision)]),
    [form.revision],
  );
  const { editors = [], updatedUtc } = loaded.data?.[0] ?? {};
  return (
    <Card
      title="Draft"
      about={updatedUtc && `Edited by ${listed(editors)}, last on ${fullTime(updatedUtc)}. Visitors do not see it.`}
      beside={<LinkButton href={hrefOf(['forms', form.alias, 'edit'])}>Go on editing</LinkButton>}
    >
      <Loaded from={loaded}>{([draft, live]) => <ChangeList before={live} after={draft.schema as Json} />}</Loaded>
    </Card>
  );
}

export function Revisions({ form }: { form: FormRecord }): VNode {
  const loaded = useLoad((signal) => get<List>(path`/forms/${form.alias}/revisions`, {}, signal), [form.revision]);
  const [[shown, setShown], [schemaOf]] = [useState(AT_A_TIME), useState(() => schemasOf(form.alias))];
  return (
    <>
      {form.hasDraft && <DraftCard form={form} schemaOf={schemaOf} />}
      <Loaded from={loaded}>
        {({ revisions }) => (
          <>
            {revisions.slice(0, shown).map((revision, at) => (
              <RevisionCard
                key={revision.number}
                form={form}
                revision={revision}
                isLive={at === 0}
                schemaOf={schemaOf}
              />
            ))}
            {revisions.length > shown && (
              <Button onPress={() => setShown(shown + AT_A_TIME)}>Show older revisions</Button>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}
