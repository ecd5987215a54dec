// What a host may do, at any moment. The steps have the form of the visitor's.

import { CONDITIONAL_OPTION, everyField, isChoice, isList } from '../field-samples.mjs';
import { hostValue, hostValues } from '../random-form.mjs';
import { ancestry, isEditable, nameOf, takesEntry, valueOf } from './cells.mjs';

export const HOST_ERROR = 'The host says no.';
const ANY_TIME = ['editing', 'captcha'];
const FOREIGN_FILE = { name: 'foreign.txt', size: 1, type: 'text/plain' };
const TEMPORAL_TYPES = ['date', 'time', 'datetime-local', 'month', 'week'];

const settable = ({ tab }) => tab.answers.cells().filter((cell) => takesEntry(cell) && cell.field.alias !== 'copy');

function valueFor(random, { field, value }) {
  if (field.type === 'file') return random.chance(0.7) ? value.slice(0, -1) : [...value, FOREIGN_FILE];
  if (random.chance(0.25)) return isList(field) ? [] : null;
  const hasConditionalOption = field.options?.at(-1).value === CONDITIONAL_OPTION;
  if (hasConditionalOption && random.chance(0.3)) return isList(field) ? [CONDITIONAL_OPTION] : CONDITIONAL_OPTION;
  return hostValue(random, field);
}

function rowsFor(random, group) {
  const { fields, repeat } = group.field;
  if (!repeat) return random.chance(0.2) ? null : hostValue(random, group.field);
  const rows = valueOf(group);
  const at = random.below(rows.length);
  const changes = [() => hostValue(random, group.field)];
  const remove = () => rows.toSpliced(at, 1);
  if (rows.length > (repeat.min ?? 0)) changes.push(remove);
  if (rows.length < repeat.max) changes.push(() => rows.toSpliced(at, 0, hostValues(random, fields)));
  if (rows.length) changes.push(() => rows.with(at, { ...rows[at], ...hostValues(random, fields) }));
  // These can move values to another row, and a value does not say which of two like files it is, nor has it a label.
  if (!everyField(fields).some(({ type, source }) => type === 'file' || source))
    changes.push(remove, () => rows.toReversed());
  return random.pick(changes)();
}

function setValues(walk, changes) {
  walk.do('call', 'setValues', Object.fromEntries(changes.map(([cell, value]) => [nameOf(cell), value])));
  for (const [cell] of changes) walk.note(`set ${cell.field.type}`);
  walk.tab.setValues(changes);
}

export const HOST_STEPS = {
  setValues: {
    weight: 10,
    phases: ANY_TIME,
    choices: settable,
    take(walk, cell) {
      const { random } = walk;
      const cells = new Set([cell, random.chance(0.3) ? random.pick(settable(walk)) : cell]);
      setValues(
        walk,
        [...cells].map((each) => [each, valueFor(random, each)]),
      );
    },
  },
  setRows: {
    weight: 4,
    phases: ANY_TIME,
    choices: ({ tab }) => tab.answers.cells().filter(({ rows, isActive }) => rows && isActive),
    take: (walk, group) => setValues(walk, [[group, rowsFor(walk.random, group)]]),
  },
  setUnshowable: {
    weight: 1,
    choices: (walk) =>
      settable(walk).filter(
        ({ field }) => TEMPORAL_TYPES.includes(field.type) || (field.options && !field.other && !field.optionsFrom),
      ),
    take: (walk, cell) => setValues(walk, [[cell, isChoice(cell.field) && isList(cell.field) ? ['none'] : 'none']]),
  },
  emptyRequired: {
    weight: 16,
    phases: ['captcha'],
    choices: (walk) => settable(walk).filter((cell) => cell.field.required && isEditable(cell)),
    take: (walk, cell) => setValues(walk, [[cell, null]]),
  },
  setSameValues: { weight: 3, phases: ANY_TIME, take: (walk) => walk.do('echo') },
  setSchema: {
    weight: 5,
    take(walk) {
      // Other words around every field, and nothing that the model sees.
      const help = walk.random.pick([undefined, 'Some help', 'Other help']);
      const pages = structuredClone(walk.setup.schema.pages);
      for (const field of everyField(pages).filter(({ alias, type }) => alias && type !== 'hidden')) field.help = help;
      walk.do('setSchema', { ...walk.setup.schema, pages });
      walk.tab.flushDraft();
      // The new schema's warnings replace the old ones.
      walk.tab.answers.hasWarned = false;
    },
  },
  setErrors: {
    weight: 3,
    phases: ANY_TIME,
    take(walk) {
      const { tab, random } = walk;
      // The model does not know when the error of a field that has been locked since goes.
      const canBeLocked = (cell) => ancestry(cell).some(({ field }) => field.readOnlyWhen);
      const editable = tab.answers.cells().filter((cell) => isEditable(cell) && !canBeLocked(cell));
      const cells = random.times(random.pick([0, 1, 1, 2]), () => random.pick(editable));
      walk.do('call', 'setErrors', Object.fromEntries(cells.map((cell) => [nameOf(cell), HOST_ERROR])));
      if (cells.length && !tab.editing) walk.expect({ focus: 'summary' });
      tab.setErrors(cells);
    },
  },
  goTo: {
    weight: 3,
    phases: ANY_TIME,
    choices: ({ tab }) => tab.pages(),
    take(walk, page) {
      walk.do('call', 'goTo', page.field.id);
      walk.tab.goTo(page);
    },
  },
  reset: {
    weight: 0.5,
    take(walk) {
      walk.do('call', 'reset');
      walk.tab.reset();
    },
  },
};
