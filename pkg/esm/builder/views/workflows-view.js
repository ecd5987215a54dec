import { freeName } from '../model/aliases.js';
import { isProblem } from '../model/findings.js';
import { isObject, isWithin } from '../model/json.js';
import { vocabulary } from '../model/tables.js';
import { FIRST_EMAIL_TEMPLATE } from '../model/templates.js';
import { WORKFLOW_TITLES, workflowTitle } from '../model/wording.js';
import { addressFields } from '../model/workflows.js';
import { Button } from '../parts/buttons.js';
import { h, useEditor } from '../parts/dom.js';
import { ProblemFlag } from '../parts/remarks.js';
import { EmailTemplate } from './email-template.js';
import { addNamed } from './rules-view.js';
import { Workflow } from './workflow.js';
function addWorkflow(editor, type) {
    const address = addressFields(editor.tree)[0]?.alias;
    const addressKey = { email: 'replyToField', autoresponder: 'toField' }[type];
    const settings = address && addressKey ? { [addressKey]: address } : {};
    const added = addNamed(editor, editor.tree.form.key('workflows'), WORKFLOW_TITLES[type] ?? type, (name) => ({
        type,
        name,
        settings,
    }));
    editor.show({ sending: added.id });
}
function addTemplate(editor, all) {
    const template = all.entry(freeName('Template', (name) => all.entry(name).value !== undefined, ' '));
    editor.set(template, FIRST_EMAIL_TEMPLATE, { what: 'Add a template' });
    editor.show({ sending: template.id, focus: { id: 'template-name' } });
}
export function WorkflowsView() {
    const editor = useEditor();
    const { form } = editor.tree;
    const [workflows, all] = [form.key('workflows').items, form.key('emailTemplates')];
    const templates = Object.keys(isObject(all.value) ? all.value : {}).map((name) => all.entry(name));
    const [both, wanted] = [[...workflows, ...templates], editor.screen.sending ?? ''];
    const open = both.find(({ id }) => id === wanted) ?? both.find(({ id }) => isWithin(wanted, id)) ?? both[0];
    const link = (place, title) => (h("button", { key: place.id, type: "button", class: "qb-link-row", "aria-current": place === open || undefined, onClick: () => editor.show({ sending: place.id }) },
        h("span", null, title),
        place.kind === 'workflow' && !place.key('enabled').isOn && h("span", { class: "qb-count" }, "Off"),
        editor.remarksAt(place.id).some(isProblem) && h(ProblemFlag, null)));
    return (h("div", { class: "qb-workflows" },
        h("div", { class: "qb-side qb-scroll qb-list", "data-pane": true },
            h("h2", null, "Workflows"),
            workflows.map((workflow) => link(workflow, workflowTitle(workflow))),
            vocabulary.workflowTypes.map(({ spellings: [type] }) => (h(Button, { key: type, look: "link", icon: "add", onPress: () => addWorkflow(editor, type) },
                h("span", { class: "qb-unseen" }, "Add "),
                WORKFLOW_TITLES[type] ?? type))),
            h("h2", null, "Email templates"),
            templates.map((template) => link(template, template.name)),
            h(Button, { look: "link", icon: "add", onPress: () => addTemplate(editor, all) },
                h("span", { class: "qb-unseen" }, "Add "),
                "Template")),
        h("div", { class: "qb-scroll", "data-pane": true },
            h("div", { class: "qb-split", key: open?.id }, !open ? (h("p", { class: "qb-empty" }, "A workflow sends an email or a message when the form is submitted. Add one from the list.")) : open.kind === 'workflow' ? (h(Workflow, { workflow: open })) : (h(EmailTemplate, { template: open }))))));
}
