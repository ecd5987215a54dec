// A blank form, a template or a file, in place of the present form. It can be undone.

import { decode } from '../../decode.js';
import type { QuireError } from '../../error.js';
import type { Json } from '../model/json.js';
import { isOurs, readSchema } from '../model/reading.js';
import { TEMPLATES } from '../model/templates.js';
import { Button } from '../parts/buttons.js';
import { Dialog } from '../parts/dialog.js';
import { type VNode, h, useEditor, useState, valueOf } from '../parts/dom.js';
import { Labelled } from '../parts/labelled.js';
import type { Editor } from '../state/editor.js';
import { type ImportNote, firstScreen } from '../state/screen.js';
import { gatherNotes } from './import-notes.js';

function start(editor: Editor, schema: Json, what: string, notes: ImportNote[] = []): void {
  editor.commit(schema, { what, select: 'none', replaces: true });
  editor.screen = {
    ...firstScreen(),
    ...(notes.length > 0 && { imported: { formNumber: editor.formNumber, notes }, dialog: { is: 'notes' } }),
  };
  editor.announce(`${what}. Undo brings the last form back.`);
}

function parsed(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

async function open(editor: Editor, source: string | Uint8Array): Promise<void> {
  const text = typeof source === 'string' ? source : decode(source);
  const json = parsed(text) === undefined ? undefined : readSchema(text);
  if (json && isOurs(json)) return start(editor, json, 'Open a form');
  const imported = await editor.machinery.assets.importSchema(text, { fieldTypes: editor.options.fieldTypes });
  // The editor may have closed the dialog and gone on while the importers were on their way.
  if (editor.screen.dialog?.is === 'start')
    start(editor, imported.schema, 'Import a form', gatherNotes(imported, json));
}

export function StartDialog(): VNode {
  const editor = useEditor();
  const [[pasted, setPasted], [refusal, setRefusal], [isBusy, setBusy]] = [useState(''), useState(''), useState(false)];
  async function attempt(read: () => Promise<string | Uint8Array>): Promise<void> {
    setBusy(true);
    setRefusal('');
    try {
      await open(editor, await read());
    } catch (error) {
      const isUnknown = (error as QuireError).code === 'unknownFormat';
      setRefusal(
        isUnknown
          ? 'This is not a form of Quire Form, Umbraco Forms or SurveyJS.'
          : `This could not be opened. ${(error as Error).message}`,
      );
    }
    setBusy(false);
  }
  function onFile({ currentTarget }: Event): void {
    const chooser = currentTarget as HTMLInputElement;
    const file = chooser.files?.[0];
    if (file) void attempt(async () => new Uint8Array(await file.arrayBuffer())).then(() => (chooser.value = ''));
  }
  return (
    <Dialog title="Start another form">
      <div class="qb-templates">
        {TEMPLATES.map(({ title, about, schema }) => (
          <button key={title} type="button" onClick={() => start(editor, schema, `Start from ${title}`)}>
            <b>{title}</b> <span class="qb-help">{about}</span>
          </button>
        ))}
      </div>
      <h3>Or import one</h3>
      <Labelled label="A file" help="From Quire Form, Umbraco Forms, uSync or SurveyJS.">
        {(ties) => <input {...ties} type="file" accept=".json,.config,.xml" onChange={onFile} />}
      </Labelled>
      <Labelled label="Or its text">
        {(ties) => (
          <textarea {...ties} class="qb-code" rows={3} value={pasted} onInput={(event) => setPasted(valueOf(event))} />
        )}
      </Labelled>
      <div class="qb-row">
        <Button onPress={() => void attempt(async () => pasted)}>Import</Button>
        <span role="status">{isBusy && 'Importing…'}</span>
      </div>
      <p class="qb-refusal-text" role="alert">
        {refusal}
      </p>
    </Dialog>
  );
}
