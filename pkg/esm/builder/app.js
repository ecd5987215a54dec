import { BuildView } from './build/build-view.js';
import { isProblem } from './model/findings.js';
import { counted } from './model/text.js';
import { Button, IconButton } from './parts/buttons.js';
import { h, rootOf, useEditor, useId } from './parts/dom.js';
import { focusNextPane } from './parts/focus.js';
import { Tabs } from './parts/tabs.js';
import { Dialogs } from './views/dialogs.js';
import { PreviewView } from './views/preview-view.js';
import { PublishView } from './views/publish-view.js';
import { RulesView } from './views/rules-view.js';
import { TranslationsView } from './views/translations-view.js';
import { WorkflowsView } from './views/workflows-view.js';
const VIEWS = {
    build: ['Build', BuildView],
    rules: ['Thank-you and rules', RulesView],
    workflows: ['Workflows', WorkflowsView],
    translations: ['Translations', TranslationsView],
    preview: ['Preview', PreviewView],
    publish: ['Publish', PublishView],
};
/** Text in these is not in the schema, so the browser's own undo is the right one. */
const NOT_OURS = '[data-unsettled], .qf-root, dialog';
function onKeyDown(editor, event) {
    const [target, key] = [event.target, event.key.toLowerCase()];
    // It would submit a form of the host's around the builder.
    if (key === 'enter' && target.matches('input:not([type=file], .qf-root *)'))
        return event.preventDefault();
    if (key === 'f6' && !editor.screen.dialog)
        focusNextPane(event.currentTarget, event.shiftKey ? -1 : 1);
    else if (!(event.ctrlKey || event.metaKey) || event.altKey || target.closest(NOT_OURS))
        return;
    else if (key === 'z' && !event.shiftKey)
        editor.undo();
    else if (key === 'z' || key === 'y')
        editor.redo();
    else
        return;
    event.preventDefault();
}
/** Safari gives a pressed button no focus, so a box would be removed without having been left. */
function leaveBox({ target }) {
    const focused = rootOf(target).activeElement;
    if (focused?.matches('input, textarea') && target.closest('.qb-pick, [role=tab], [role=treeitem]'))
        focused.blur();
}
function Bar({ panel }) {
    const editor = useEditor();
    const { last, next } = editor.history;
    const problems = editor.remarks.filter(isProblem);
    const tabs = Object.entries(VIEWS)
        .filter(([name]) => name !== 'publish' || !editor.options.hosted)
        .map(([name, [title]]) => [name, title]);
    return (h("div", { class: "qb-bar", "data-pane": true },
        h(Tabs, { label: "Parts of the builder", panel: panel, tabs: tabs, chosen: editor.screen.view, onChoose: (view) => editor.show({ view }) }),
        h("div", { class: "qb-row" },
            problems.length > 0 && (h("span", { class: "qb-problems", "data-level": problems[0]?.level },
                h(Button, { icon: "problem", onPress: () => editor.show({ dialog: { is: 'problems' } }) }, counted(problems.length, 'problem')))),
            editor.screen.imported?.formNumber === editor.formNumber && (h(Button, { onPress: () => editor.show({ dialog: { is: 'notes' } }) }, "Import notes")),
            h(IconButton, { icon: "undo", label: last ? `Undo: ${last.what}` : 'Undo', isOff: !last, onPress: () => editor.undo() }),
            h(IconButton, { icon: "redo", label: next ? `Redo: ${next.what}` : 'Redo', isOff: !next, onPress: () => editor.redo() }),
            !editor.options.hosted && h(Button, { onPress: () => editor.show({ dialog: { is: 'start' } }) }, "New"))));
}
export function App() {
    const [editor, panel] = [useEditor(), useId()];
    const { view, announcement, refusal } = editor.screen;
    const [, Chosen] = VIEWS[view];
    return (h("div", { class: "qb-root", lang: "en", dir: "ltr", onKeyDown: (event) => onKeyDown(editor, event), onPointerDownCapture: leaveBox, onFocusOut: () => editor.history.close() },
        h(Bar, { panel: panel }),
        h("div", { class: "qb-view", id: panel, role: "tabpanel", "aria-labelledby": `${panel}-${view}` },
            h(Chosen, null)),
        h(Dialogs, null),
        h("div", { class: "qb-unseen", role: "status" }, announcement),
        h("div", { role: "alert" }, refusal && (h("div", { class: "qb-refusal" },
            h("p", null, refusal),
            h(IconButton, { icon: "close", label: "Dismiss", onPress: () => editor.show({ refusal: undefined }) }))))));
}
