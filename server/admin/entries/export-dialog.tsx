import type { VNode } from 'preact';
import { type Query, get, path, urlOf } from '../api/client.js';
import { download } from '../parts/buttons.js';
import { FormDialog } from '../parts/dialogs.js';
import { type Choices, SelectField, TickField, useValues } from '../parts/fields.js';
import { tell } from '../parts/toasts.js';
import { directory } from '../state/directory.js';
import { isNarrowed } from './filters.js';

const FORMATS: Choices = [
  ['xlsx', 'Excel workbook (.xlsx)'],
  ['comma', 'CSV with commas'],
  ['semicolon', 'CSV with semicolons, for Excel in much of Europe'],
];

/** With no `form`, the user chooses one: each has its own columns. */
export function ExportDialog({
  form,
  usual,
  filter,
  hasSelection,
}: {
  hasSelection: boolean;
  form: string | undefined;
  usual: string | undefined;
  filter: Query;
}): VNode {
  const forms: Choices = directory.value.forms
    .filter(({ revision }) => revision > 0)
    .map(({ alias, name }) => [alias, name]);
  const [{ alias, format, labels }, change] = useValues({
    alias: form ?? usual ?? '',
    format: 'xlsx',
    labels: true,
  });
  async function submit(): Promise<void> {
    // A browser reports a refused download badly, so find out first whether the login and the form are still there.
    await get(path`/forms/${alias}/entries`, { take: 1 });
    const [ending, separator] = format === 'xlsx' ? ['xlsx'] : ['csv', format];
    download(urlOf(path`/forms/${alias}/entries.${ending}`, { ...filter, labels, separator }));
    tell('The download is starting. A large one takes a moment.');
  }
  return (
    <FormDialog title="Export entries" action="Export" onSubmit={submit}>
      <p class="qa-soft">
        {isNarrowed() ? 'The form’s entries that match your search and filters' : 'All of the form’s entries'}
        {filter['spam'] ? ', from the spam folder.' : ', without spam.'} Times are in UTC.
      </p>
      {hasSelection && <p>Ticks do not count here. To export just those, give them a tag and filter by it.</p>}
      {!form && (
        <SelectField label="Form" value={alias} choices={forms} onChoose={(chosen) => change({ alias: chosen })} />
      )}
      <SelectField label="Format" value={format} choices={FORMATS} onChoose={(chosen) => change({ format: chosen })} />
      <TickField
        label="Write choices as visitors saw them"
        help="Otherwise a cell has the option’s stored value."
        isOn={labels}
        onTick={(isOn) => change({ labels: isOn })}
      />
    </FormDialog>
  );
}
