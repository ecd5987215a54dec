// Changing a field's options, or a matrix's rows.

import { freeName } from '../model/aliases.js';
import { FIRST_OPTIONS } from '../model/catalogue.js';
import {
  type Json,
  type Path,
  inserted,
  isObject,
  isSame,
  itemsOf,
  memberOf,
  pathText,
  withMember,
} from '../model/json.js';
import { asNumber, choiceAt, isPlaceholder, optionsFromLines, scored, spelledOut } from '../model/options.js';
import { Place } from '../model/place.js';
import { counted, withBaseText } from '../model/text.js';
import { Tree, fullName } from '../model/tree.js';
import type { Editor } from './editor.js';
import { deleteUnlessUsed } from './structure.js';

export const nounOf = (list: Place): string => (list.kind === 'option' ? 'option' : 'row');

/** A row may have changed since the list was drawn. */
const asItNowIs = (editor: Editor, list: Place): Place => editor.tree.owner(list.id)?.place.key(list.name) ?? list;

/** The engine rewrites all that is compared with an option, or that names a row. */
export function changeValue(
  editor: Editor,
  item: Place,
  to: Json,
  from: Json,
  tidy = (schema: Json): Json => schema,
): string | void {
  const field = item.parent?.parent as Place;
  const renameOption = { from: JSON.stringify(choiceAt(item).value), to: JSON.stringify(to) };
  const result =
    item.kind === 'option'
      ? editor.attempt(field.id, { renameOption }, from)
      : editor.attempt(item.id, { rename: String(to) }, from);
  if ('refusal' in result) return result.refusal;
  editor.commit(tidy(result.schema), { path: item.id });
}

function mayHaveAnswers({ options: { published }, tree }: Editor, item: Place): boolean {
  const [field, { value }] = [tree.owner(item.id), choiceAt(item)];
  if (!published || !field) return false;
  const earlier = new Tree(published as Json).nodes.find((node) => fullName(node) === fullName(field));
  return earlier?.place.key(item.parent?.name ?? '').items.some((other) => choiceAt(other).value === value) ?? false;
}

export function relabel(editor: Editor, item: Place, typed: string): string | void {
  const text = typed.trim();
  if (!text) return 'It needs some text. To take it out, use Remove.';
  const isRepeat = item.parent?.items.some((other) => other.index !== item.index && other.value === item.value);
  if (isRepeat) return editor.set(item, text);
  const mayChangeValue = !mayHaveAnswers(editor, item);
  // Text alone is both what is shown and what is stored.
  if (mayChangeValue && typeof item.value === 'string')
    return changeValue(editor, item, text, editor.schema, (schema) => editor.with(item, text, schema));
  const [{ value, label: shown }, number] = [choiceAt(item), asNumber(text)];
  const showsValue =
    typeof item.value === 'number' || (isPlaceholder(shown) && isSame(item.value, { value, label: shown }));
  if (mayChangeValue && number !== undefined && typeof value === 'number' && showsValue)
    return changeValue(editor, item, number, editor.schema, (schema) => editor.with(item, number, schema));
  const label = new Place(spelledOut(item), item.kind).key('label');
  editor.set(item, withMember(spelledOut(item), String(label.path[0]), withBaseText(label.value, text)));
}

export function addLines(editor: Editor, drawn: Place, text: string, at = drawn.length): void {
  const list = asItNowIs(editor, drawn);
  const isUntouched = isSame(list.value, FIRST_OPTIONS);
  const taken = isUntouched ? [] : list.items.map(choiceAt);
  const added = scored(optionsFromLines(text, taken), taken);
  const what = counted(added.length, nounOf(list));
  if (added.length)
    editor.set(list, isUntouched ? added : inserted(itemsOf(list.value), at, ...added), { what: `Add ${what}` });
  editor.announce(`Added ${what}.`);
}

export function addOne(editor: Editor, drawn: Place, at: number): void {
  const list = asItNowIs(editor, drawn);
  const taken = list.items.map(choiceAt);
  const stem = list.kind === 'option' ? 'Option' : 'Row';
  const text = freeName(`${stem} ${at + 1}`, (name) => taken.some(({ value }) => value === name), '.');
  editor.set(list, inserted(itemsOf(list.value), at, ...scored([text], taken)), { what: `Add ${nounOf(list)}` });
  editor.show({ focus: { id: list.item(at).id } });
}

function differences(first: Json | undefined, second: Json | undefined, path: Path): string[] {
  if (!Array.isArray(first) && !isObject(first)) return isSame(first, second) ? [] : [pathText(path)];
  const steps = Array.isArray(first) ? [...first.keys()] : Object.keys(first);
  return steps.flatMap((step) => differences(memberOf(first, step), memberOf(second, step), [...path, step]));
}

/** What uses an option is what the engine would rewrite if it had another value. */
function usesOf(editor: Editor, item: Place): string[] {
  if (item.kind !== 'option') return editor.usesOf(item.id).map(({ path }) => path);
  const renameOption = { from: JSON.stringify(choiceAt(item).value), to: '"(removed)"' };
  const result = editor.attempt(item.parent?.parent?.id ?? '', { renameOption });
  const changed = 'schema' in result ? differences(editor.schema, result.schema, []) : [];
  return changed.filter((path) => !/options\[\d+\](\.value)?$/i.test(path));
}

export function askToRemove(editor: Editor, item: Place): void {
  const [list, { label }] = [item.parent as Place, choiceAt(item)];
  deleteUnlessUsed(editor, label, usesOf(editor, item), () => {
    editor.set(list, withMember(list.value, item.index, undefined), { what: `Remove ${label}` });
    editor.announce(`Removed ${label}.`);
  });
}
