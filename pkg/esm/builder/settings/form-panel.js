import { slugFrom } from '../model/aliases.js';
import { keyNames } from '../model/tables.js';
import { UNTITLED_ALIAS } from '../model/templates.js';
import { baseText, inWords, withBaseText } from '../model/text.js';
import { BUTTON_PHRASES } from '../model/translatable.js';
import { Fragment, h, useEditor, useRef } from '../parts/dom.js';
import { LiveInput } from '../parts/inputs.js';
import { Labelled } from '../parts/labelled.js';
import { Section } from '../parts/section.js';
import { ListSetting, Setting, Settings } from './setting.js';
const FIRST = ['title', 'introduction', 'stepIndicator', 'theme', 'review'];
function NameSetting({ form }) {
    const editor = useEditor();
    const [name, alias] = [form.key('name'), form.key('alias')];
    // Any other alias may be in a site's URLs already.
    const suggested = useRef(UNTITLED_ALIAS);
    function onType(text) {
        let schema = editor.with(name, withBaseText(name.value, text));
        if (editor.tree.form.key('alias').text === suggested.current) {
            suggested.current = slugFrom(text) || UNTITLED_ALIAS;
            schema = editor.with(alias, suggested.current, schema);
        }
        editor.commit(schema, { path: name.id, isTyped: true });
    }
    return (h(Labelled, { place: name }, (ties) => h(LiveInput, { ties: ties, value: baseText(name.value), onType: onType })));
}
function ButtonText({ place }) {
    const editor = useEditor();
    const onType = (text) => editor.set(place, withBaseText(place.value, text), { isTyped: true });
    const usual = inWords(place.name);
    return (h(Labelled, { place: place, label: `Text of ${usual}`, help: "" }, (ties) => h(LiveInput, { ties: ties, value: baseText(place.value), placeholder: usual, onType: onType })));
}
export function FormPanel() {
    const { tree: { form }, options, } = useEditor();
    const settings = form.key('settings');
    const buttons = BUTTON_PHRASES.map((phrase) => settings.key('messages').entry(phrase));
    const others = keyNames('settings').filter((name) => !FIRST.includes(name) && name !== 'thankYou');
    const more = [...others.map((name) => settings.key(name)), ...(options.hosted ? [] : [form.key('archived')])];
    return (h(Fragment, null,
        h("div", { class: "qb-stack" },
            h(NameSetting, { form: form }),
            !options.hosted && h(Setting, { place: form.key('alias') }),
            h(Settings, { of: settings, names: FIRST })),
        h(Section, { title: "Buttons", places: buttons }, buttons.map((place) => (h(ButtonText, { key: place.id, place: place })))),
        h(Section, { title: "More settings", places: more }, more.map((place) => place.name === 'urlParameters' ? (h(ListSetting, { key: place.id, place: place })) : (h(Setting, { key: place.id, place: place }))))));
}
export function PagePanel({ node: { place } }) {
    const { pageList } = useEditor().tree;
    const logic = ['visibleWhen', 'nextWhen', 'readOnlyWhen'];
    const more = keyNames('page').filter((name) => ![...logic, 'title', 'description', 'fields', 'theme'].includes(name));
    const section = (title, names, startsOpen) => (h(Section, { title: title, places: names.map((name) => place.key(name)), startsOpen: startsOpen },
        h(Settings, { of: place, names: names })));
    return (h(Fragment, null,
        h("div", { class: "qb-stack" },
            h(Setting, { place: place.key('title'), label: "Page title", help: "" }),
            h(Setting, { place: place.key('description'), label: "Description", help: "" })),
        pageList && section('Conditions', logic, true),
        pageList && section('More settings', more, false)));
}
