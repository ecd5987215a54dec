// A blank form, a template or a file, in place of the present form. It can be undone.
import { decode } from '../../decode.js';
import { isOurs, readSchema } from '../model/reading.js';
import { TEMPLATES } from '../model/templates.js';
import { Button } from '../parts/buttons.js';
import { Dialog } from '../parts/dialog.js';
import { h, useEditor, useState, valueOf } from '../parts/dom.js';
import { Labelled } from '../parts/labelled.js';
import { firstScreen } from '../state/screen.js';
import { gatherNotes } from './import-notes.js';
function start(editor, schema, what, notes = []) {
    editor.commit(schema, { what, select: 'none', replaces: true });
    editor.screen = {
        ...firstScreen(),
        ...(notes.length > 0 && { imported: { formNumber: editor.formNumber, notes }, dialog: { is: 'notes' } }),
    };
    editor.announce(`${what}. Undo brings the last form back.`);
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
async function open(editor, source) {
    const text = typeof source === 'string' ? source : decode(source);
    const json = parsed(text) === undefined ? undefined : readSchema(text);
    if (json && isOurs(json))
        return start(editor, json, 'Open a form');
    const imported = await editor.machinery.assets.importSchema(text, { fieldTypes: editor.options.fieldTypes });
    // The editor may have closed the dialog and gone on while the importers were on their way.
    if (editor.screen.dialog?.is === 'start')
        start(editor, imported.schema, 'Import a form', gatherNotes(imported, json));
}
export function StartDialog() {
    const editor = useEditor();
    const [[pasted, setPasted], [refusal, setRefusal], [isBusy, setBusy]] = [useState(''), useState(''), useState(false)];
    async function attempt(read) {
        setBusy(true);
        setRefusal('');
        try {
            await open(editor, await read());
        }
        catch (error) {
            const isUnknown = error.code === 'unknownFormat';
            setRefusal(isUnknown
                ? 'This is not a form of Quire Form, Umbraco Forms or SurveyJS.'
                : `This could not be opened. ${error.message}`);
        }
        setBusy(false);
    }
    function onFile({ currentTarget }) {
        const chooser = currentTarget;
        const file = chooser.files?.[0];
        if (file)
            void attempt(async () => new Uint8Array(await file.arrayBuffer())).then(() => (chooser.value = ''));
    }
    return (h(Dialog, { title: "Start another form" },
        h("div", { class: "qb-templates" }, TEMPLATES.map(({ title, about, schema }) => (h("button", { key: title, type: "button", onClick: () => start(editor, schema, `Start from ${title}`) },
            h("b", null, title),
            " ",
            h("span", { class: "qb-help" }, about))))),
        h("h3", null, "Or import one"),
        h(Labelled, { label: "A file", help: "From Quire Form, Umbraco Forms, uSync or SurveyJS." }, (ties) => h("input", { ...ties, type: "file", accept: ".json,.config,.xml", onChange: onFile })),
        h(Labelled, { label: "Or its text" }, (ties) => (h("textarea", { ...ties, class: "qb-code", rows: 3, value: pasted, onInput: (event) => setPasted(valueOf(event)) }))),
        h("div", { class: "qb-row" },
            h(Button, { onPress: () => void attempt(async () => pasted) }, "Import"),
            h("span", { role: "status" }, isBusy && 'Importing…')),
        h("p", { class: "qb-refusal-text", role: "alert" }, refusal)));
}
