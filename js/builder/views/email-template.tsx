import { type Json, type JsonObject, withKeyRenamed } from '../model/json.js';
import type { Place } from '../model/place.js';
import { workflowTitle } from '../model/wording.js';
import { settingOf } from '../model/workflows.js';
import { IconButton } from '../parts/buttons.js';
import { Fragment, type VNode, h, useEditor } from '../parts/dom.js';
import { SettledInput } from '../parts/inputs.js';
import { Labelled } from '../parts/labelled.js';
import { Suggesting } from '../parts/suggesting.js';
import { MessagePreview, NO_ADDRESS } from './message-preview.js';

export function EmailTemplate({ template }: { template: Place }): VNode {
  const editor = useEditor();
  const [all, { name }] = [template.parent as Place, template];
  const users = editor.tree.form
    .key('workflows')
    .items.filter((workflow) => settingOf(workflow, 'template').text === name);
  const inUsers = (value: Json | undefined, schema: Json): Json =>
    users.reduce((changed, user) => editor.with(settingOf(user, 'template'), value, changed), schema);

  function rename(typed: string): string | void {
    const to = typed.trim();
    if (!to) return 'A template needs a name.';
    if (to !== name && all.entry(to).value !== undefined) return 'Another template has this name.';
    editor.commit(inUsers(to, editor.with(all, withKeyRenamed(all.value as JsonObject, name, to))), {
      what: `Rename ${name}`,
      path: all.entry(to).id,
    });
    editor.show({ sending: all.entry(to).id });
  }
  function remove(): void {
    editor.commit(inUsers(undefined, editor.with(template, undefined)), { what: `Remove ${name}`, path: template.id });
    editor.announce(`Removed ${name}.${users.length ? ' Emails that used it now have no template.' : ''}`);
  }
  const lacksBody = template.text.split('{body}').length !== 2;
  const remarks = lacksBody
    ? [{ path: template.id, level: 'warning' as const, words: 'Put {body} in once, where the message goes.' }]
    : editor.remarksAt(template.id);
  return (
    <>
      <div class="qb-panel qb-stack" role="group" aria-label={`Template ${name}`}>
        <div class="qb-heading">
          <h3>Email template</h3>
          <IconButton icon="close" label={`Remove ${name}`} onPress={remove} />
        </div>
        <Labelled
          label="Name"
          help={users.length ? `Used by ${users.map(workflowTitle).join(', ')}.` : 'No email uses it yet.'}
        >
          {(ties) => <SettledInput ties={{ ...ties, 'data-focus': 'template-name' }} value={name} onSettle={rename} />}
        </Labelled>
        <Labelled place={template} label="HTML" help="" remarks={remarks}>
          {(ties) => (
            <Suggesting
              ties={ties}
              label="HTML"
              value={template.text}
              path={template.id}
              dialect="sent"
              rows={16}
              isCode
              more={[{ label: 'The message', text: '{body}' }]}
              onType={(text) => editor.set(template, text, { isTyped: true })}
            />
          )}
        </Labelled>
      </div>
      <MessagePreview workflow={{ type: 'email', settings: { to: NO_ADDRESS, template: name } }} />
    </>
  );
}
