// A new form, from a template or a file. It starts as a draft.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, path } from '../api/client.js';
import { engine } from '../api/engine.js';
import { BASE } from '../api/site.js';
import {
  type Json,
  Place,
  TEMPLATES,
  baseText,
  decode,
  freeName,
  importSchema,
  isObject,
  isOurs,
  readSchema,
  slugFrom,
  withValueAt,
} from '../library.js';
import { FormDialog } from '../parts/dialogs.js';
import { Field, SelectField, TextField } from '../parts/fields.js';
import { Notice } from '../parts/layout.js';
import { counted } from '../parts/words.js';
import { go, hrefOf } from '../state/address.js';
import { directory, hostFieldTypes, reloadDirectory } from '../state/directory.js';
import { type FolderId, folderChoices } from './arrangement.js';

export const ALIAS_RULES = { pattern: '[a-z0-9\\-]{1,100}', maxLength: 100, required: true };

interface Start {
  schema: Json;
  /** What an import did not carry over. */
  notes: string[];
}

const namePlace = (schema: Json): Place => new Place(schema, 'form').key('name');

function withName(schema: Json, name: string): Json {
  const form = isObject(schema) ? schema : { pages: schema };
  // Its translations stay, unless it is renamed.
  return baseText(namePlace(form).value) === name ? form : withValueAt(form, namePlace(form).path, name);
}

const freeAlias = (name: string): string =>
  freeName(
    slugFrom(name).slice(0, 60) || 'form',
    (alias) => directory.value.forms.some((form) => form.alias === alias),
    '-',
  );

async function readFile(file: File): Promise<Start> {
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (/^\s*[[{]/.test(text)) {
    const schema = readSchema(text);
    if (isOurs(schema)) return { schema, notes: [] };
  }
  const { schema, notes } = await importSchema(await engine(), text, { fieldTypes: hostFieldTypes() });
  return { schema, notes: notes.map((note) => `${note.path}: ${note.message}`) };
}

function Templates({ chosen, onChoose }: { chosen: Json | undefined; onChoose(schema: Json): void }): VNode {
  return (
    <fieldset class="qa-templates">
      <legend>Start from</legend>
      {TEMPLATES.map(({ title, about, schema }) => (
        <label key={title}>
          <input type="radio" name="template" checked={schema === chosen} onChange={() => onChoose(schema)} />
          <b>{title}</b> <span class="qa-help">{about}</span>
        </label>
      ))}
    </fieldset>
  );
}

function FileChooser({
  notes,
  onRead,
}: {
  notes: string[];
  onRead(start: Start | undefined, fileName: string): void;
}): VNode {
  const [refusal, setRefusal] = useState('');
  async function read({ currentTarget }: Event): Promise<void> {
    const chooser = currentTarget as HTMLInputElement;
    const file = chooser.files?.[0];
    setRefusal('');
    onRead(undefined, '');
    try {
      const start = file && (await readFile(file));
      if (file && chooser.files?.[0] === file) onRead(start, file.name.replace(/\.\w+$/, ''));
    } catch (error) {
      const { code, message } = error as Error & { code?: string };
      setRefusal(code === 'unknownFormat' ? 'This is not a form of Quire, Umbraco Forms or SurveyJS.' : message);
    }
  }
  return (
    <>
      <Field label="File" help="From Quire, Umbraco Forms, uSync or SurveyJS.">
        {(ties) => (
          <input {...ties} type="file" accept=".json,.config,.xml" required onChange={(event) => void read(event)} />
        )}
      </Field>
      <div role="status">
        {refusal && <Notice tone="bad">{refusal}</Notice>}
        {notes.length > 0 && (
          <Notice tone="warning">
            <details>
              <summary>{counted(notes.length, 'part')} did not carry over unchanged</summary>
              <ul class="qa-bullets">
                {notes.map((note) => (
                  <li key={note}>{note}</li>
                ))}
              </ul>
            </details>
          </Notice>
        )}
      </div>
    </>
  );
}

export function NewFormDialog({ isImport, folderId = null }: { isImport?: boolean; folderId?: FolderId }): VNode {
  const [start, setStart] = useState<Start | undefined>(
    isImport ? undefined : { schema: TEMPLATES[0]?.schema ?? {}, notes: [] },
  );
  const [[typedName, setName], [typedAlias, setAlias]] = [useState<string>(), useState<string>()];
  const [[suggested, setSuggested], [folder, setFolder]] = [useState(''), useState(folderId ?? '')];
  const name = typedName ?? suggested;
  const alias = typedAlias ?? (name && freeAlias(name));

  function choose(chosen: Start | undefined, otherName = ''): void {
    setStart(chosen);
    const own = chosen && chosen.schema !== TEMPLATES[0]?.schema && baseText(namePlace(chosen.schema).value);
    const isTaken = (candidate: string): boolean => directory.value.forms.some((form) => form.name === candidate);
    setSuggested(freeName(own || otherName, isTaken, ' '));
  }
  async function create(): Promise<void> {
    if (!start) throw new Error('Choose a file that holds a form.');
    await call('PUT', path`/forms/${alias}/draft`, {
      body: withName(start.schema, name.trim()),
      headers: { 'If-None-Match': '*' },
    });
    if (folder) await call('PATCH', path`/forms/${alias}`, { body: { folderId: folder } });
    await reloadDirectory();
    go(hrefOf(['forms', alias, 'edit']));
  }
  return (
    <FormDialog
      title={isImport ? 'Import a form' : 'New form'}
      action={isImport ? 'Import' : 'Create form'}
      isWide={!isImport}
      onSubmit={create}
    >
      {isImport && <FileChooser notes={start?.notes ?? []} onRead={choose} />}
      <TextField label="Name" value={name} onInput={setName} maxLength={200} required />
      {!isImport && <Templates chosen={start?.schema} onChoose={(schema) => choose({ schema, notes: [] })} />}
      <TextField
        label="Address"
        help={`${BASE}/f/${alias || '…'}. Use lower-case letters, digits and hyphens.`}
        value={alias}
        onInput={setAlias}
        {...ALIAS_RULES}
      />
      {directory.value.folders.length > 0 && (
        <SelectField label="Folder" value={folder} choices={folderChoices()} onChoose={setFolder} />
      )}
    </FormDialog>
  );
}
