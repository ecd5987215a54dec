import { QuireError } from '../../error.js';
import { languageChoices } from '../model/translatable.js';
import { Button } from '../parts/buttons.js';
import { h, useEditor, useEffect, useMemo, useRef, useState } from '../parts/dom.js';
import { Segments, Select } from '../parts/inputs.js';
import { Preview } from './preview.js';
import { ProblemList } from './problems.js';
import { Reasons } from './reasons.js';
export function PreviewView() {
    const [editor, stage] = [useEditor(), useRef(null)];
    const [[width, setWidth], [locale, setLocale], [starts, setStarts]] = [
        useState('desktop'),
        useState('en'),
        useState(0),
    ];
    const [seen, setSeen] = useState();
    const languages = useMemo(() => languageChoices(editor.schema), [editor.schema]);
    const preview = useMemo(() => new Preview(editor, setSeen), [starts]);
    useEffect(() => () => preview.stop(), [preview]);
    useEffect(() => {
        preview.show(JSON.stringify(editor.schema), locale, stage.current).catch((error) => {
            if (!(error instanceof QuireError))
                throw error;
            setSeen('broken');
        });
    }, [preview, editor.schema, locale]);
    function restart() {
        editor.show({ answers: {}, page: undefined });
        setStarts(starts + 1);
    }
    return (h("div", { class: "qb-preview" },
        h("div", { class: "qb-stage", "data-pane": true },
            h("div", { class: "qb-row" },
                h("div", { role: "radiogroup", "aria-label": "Width" },
                    h(Segments, { value: width, entries: [
                            ['desktop', 'Desktop'],
                            ['phone', 'Phone'],
                        ], onChoose: setWidth })),
                languages.length > 1 && (h(Select, { ties: { 'aria-label': 'Language' }, value: locale, entries: languages, onChoose: setLocale })),
                h(Button, { onPress: restart }, "Start again")),
            seen === 'broken' && (h("div", { class: "qb-panel qb-stack" },
                h("h2", null, "The form cannot run yet"),
                h(ProblemList, { onlyErrors: true }))),
            h("div", { class: "qb-device", "data-width": width, hidden: seen === 'broken', ref: stage })),
        typeof seen === 'object' && (h("div", { class: "qb-side qb-scroll", role: "group", "aria-label": "Reasons", tabIndex: 0, "data-pane": true },
            h(Reasons, { ...seen })))));
}
