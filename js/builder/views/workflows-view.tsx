import { freeName } from '../model/aliases.js';
import { isProblem } from '../model/findings.js';
import { type JsonObject, isObject, isWithin } from '../model/json.js';
import type { Place } from '../model/place.js';
import { vocabulary } from '../model/tables.js';
import { FIRST_EMAIL_TEMPLATE } from '../model/templates.js';
import { WORKFLOW_TITLES, workflowTitle } from '../model/wording.js';
import { addressFields } from '../model/workflows.js';
import { Button } from '../parts/buttons.js';
import { type VNode, h, useEditor } from '../parts/dom.js';
import { ProblemFlag } from '../parts/remarks.js';
import type { Editor } from '../state/editor.js';
import { EmailTemplate } from './email-template.js';
import { addNamed } from './rules-view.js';
import { Workflow } from './workflow.js';

function addWorkflow(editor: Editor, type: string): void {
  const address = addressFields(editor.tree)[0]?.alias;
  const addressKey = { email: 'replyToField', autoresponder: 'toField' }[type];
  const settings: JsonObject = address && addressKey ? { [addressKey]: address } : {};
  const added = addNamed(editor, editor.tree.form.key('workflows'), WORKFLOW_TITLES[type] ?? type, (name) => ({
    type,
    name,
    settings,
  }));
  editor.show({ sending: added.id });
}

function addTemplate(editor: Editor, all: Place): void {
  const template = all.entry(freeName('Template', (name) => all.entry(name).value !== undefined, ' '));
  editor.set(template, FIRST_EMAIL_TEMPLATE, { what: 'Add a template' });
  editor.show({ sending: template.id, focus: { id: 'template-name' } });
}

export function WorkflowsView(): VNode {
  const editor = useEditor();
  const { form } = editor.tree;
  const [workflows, all] = [form.key('workflows').items, form.key('emailTemplates')];
  const templates = Object.keys(isObject(all.value) ? all.value : {}).map((name) => all.entry(name));
  const [both, wanted] = [[...workflows, ...templates], editor.screen.sending ?? ''];
  const open = both.find(({ id }) => id === wanted) ?? both.find(({ id }) => isWithin(wanted, id)) ?? both[0];
  const link = (place: Place, title: string): VNode => (
    <button
      key={place.id}
      type="button"
      class="qb-link-row"
      aria-current={place === open || undefined}
      onClick={() => editor.show({ sending: place.id })}
    >
      <span>{title}</span>
      {place.kind === 'workflow' && !place.key('enabled').isOn && <span class="qb-count">Off</span>}
      {editor.remarksAt(place.id).some(isProblem) && <ProblemFlag />}
    </button>
  );
  return (
    <div class="qb-workflows">
      <div class="qb-side qb-scroll qb-list" data-pane>
        <h2>Workflows</h2>
        {workflows.map((workflow) => link(workflow, workflowTitle(workflow)))}
        {vocabulary.workflowTypes.map(({ spellings: [type] }) => (
          <Button key={type} look="link" icon="add" onPress={() => addWorkflow(editor, type)}>
            <span class="qb-unseen">Add </span>
            {WORKFLOW_TITLES[type] ?? type}
          </Button>
        ))}
        <h2>Email templates</h2>
        {templates.map((template) => link(template, template.name))}
        <Button look="link" icon="add" onPress={() => addTemplate(editor, all)}>
          <span class="qb-unseen">Add </span>Template
        </Button>
      </div>
      <div class="qb-scroll" data-pane>
        <div class="qb-split" key={open?.id}>
          {!open ? (
            <p class="qb-empty">
              A workflow sends an email or a message when the form is submitted. Add one from the list.
            </p>
          ) : open.kind === 'workflow' ? (
            <Workflow workflow={open} />
          ) : (
            <EmailTemplate template={open} />
          )}
        </div>
      </div>
    </div>
  );
}
