import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, get, path } from '../api/client.js';
import type { Template, Templates } from '../api/types.js';
import { FIRST_EMAIL_TEMPLATE } from '../library.js';
import { Button } from '../parts/buttons.js';
import { FormDialog, ask, openDialog } from '../parts/dialogs.js';
import { TextField } from '../parts/fields.js';
import { Empty, Heading, Loaded } from '../parts/layout.js';
import { fullTime } from '../parts/words.js';
import { go, hrefOf } from '../state/address.js';
import { useLoad } from '../state/loading.js';
import { Row } from './row.js';

function NewTemplateDialog(): VNode {
  const [typed, setTyped] = useState('');
  async function submit(): Promise<void> {
    const [name, { templates }] = [typed.trim(), await get<Templates>('/templates')];
    // A browser would read the second as a step in the path.
    if (/^\.{0,2}$/.test(name)) throw new Error('A name needs a letter or a digit.');
    if (templates.some((it) => it.name === name)) throw new Error(`There is already a template “${name}”.`);
    await call('PUT', path`/templates/${name}`, { body: { html: FIRST_EMAIL_TEMPLATE } });
    go(hrefOf(['settings', 'templates', name]));
  }
  return (
    <FormDialog title="New email template" action="Create template" onSubmit={submit}>
      <TextField label="Name" value={typed} onInput={setTyped} maxLength={200} required />
    </FormDialog>
  );
}

export function TemplatesScreen(): VNode {
  const loaded = useLoad((signal) => get<Templates>('/templates', {}, signal));
  const remove = ({ name }: Template): Promise<void> =>
    ask({
      title: `Delete “${name}”?`,
      action: 'Delete',
      children: <p>This cannot be undone.</p>,
      onSubmit: () => call('DELETE', path`/templates/${name}`).then(loaded.reload),
    });
  return (
    <>
      <Heading
        title="Email templates"
        about="Your header and footer around an email. Any form can choose one, under Workflows."
      >
        <Button look="primary" icon="add" onPress={() => openDialog(<NewTemplateDialog />)}>
          New template
        </Button>
      </Heading>
      <Loaded from={loaded}>
        {({ templates }) =>
          templates.length === 0 ? (
            <Empty icon="mail" title="There are no templates">
              Without one, an email is a plain table of the answers.
            </Empty>
          ) : (
            <ul class="qa-list">
              {templates.map((template) => (
                <Row
                  key={template.name}
                  icon="mail"
                  name={<a href={hrefOf(['settings', 'templates', template.name])}>{template.name}</a>}
                  about={`Changed on ${fullTime(template.updatedUtc)}`}
                >
                  <Button label={`Delete ${template.name}`} onPress={() => remove(template)}>
                    Delete
                  </Button>
                </Row>
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}
