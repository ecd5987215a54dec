// The types of a form's answers, as TypeScript. They are those that `AnswersOf` works out.

import type { Json } from '../builder/model/json.js';
import { choiceAt } from '../builder/model/options.js';
import type { Place } from '../builder/model/place.js';
import { Tree, type TreeNode, groupingOf } from '../builder/model/tree.js';

/** What a field takes over from its page and groups. */
interface Flags {
  isHideable: boolean;
  isLockable: boolean;
}

interface Member {
  key: string;
  /** The parts of a union. */
  types: string[];
  isOptional: boolean;
  /** The alias of a field that asks again for an answer. It has no key, even if a third names it. */
  unsent?: string;
}

const TEXTS = [
  'text',
  'textarea',
  'email',
  'tel',
  'url',
  'password',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
];

const has = (place: Place, key: string): boolean => ![undefined, false].includes(place.key(key).value as undefined);
const union = (types: string[]): string => [...new Set(types)].join(' | ') || 'never';
const listOf = (types: string[]): string[] => [new Set(types).size > 1 ? `(${union(types)})[]` : `${union(types)}[]`];

const flagsOf = (place: Place, above: Flags): Flags => ({
  isHideable: above.isHideable || has(place, 'visibleWhen'),
  isLockable: above.isLockable || place.key('readOnly').isOn || has(place, 'readOnlyWhen'),
});

const blankOf = (place: Place, { isLockable }: Flags): string[] =>
  place.key('required').isOn && !isLockable ? [] : ['null'];

function optionsOf(field: Place): string[] {
  if (has(field, 'source') || has(field, 'optionsFrom')) return ['string', 'number', 'boolean'];
  const listed = field.key('options').items.map((option) => JSON.stringify(choiceAt(option).value));
  return has(field, 'other') ? [...listed, 'string'] : listed;
}

const choiceOf = (field: Place, blank: string[]): string[] =>
  field.key('multiple').isOn ? listOf(optionsOf(field)) : [...optionsOf(field), ...blank];

function objectOf(members: Member[]): string {
  const byKey = new Map<string, Member>();
  for (const { key, types, isOptional } of members) {
    const twin = byKey.get(key);
    byKey.set(key, {
      key,
      types: [...(twin?.types ?? []), ...types],
      isOptional: isOptional || Boolean(twin?.isOptional),
    });
  }
  for (const { unsent } of members) if (unsent !== undefined) byKey.delete(unsent);
  const lines = [...byKey.values()].map(({ key, types, isOptional }) => {
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
    return `${name}${isOptional ? '?' : ''}: ${union(types)};`;
  });
  return `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
}

function questionOf(matrix: Place, row: Place, flags: Flags): Member {
  const blank = blankOf(row.key('required').value === undefined ? matrix : row, flagsOf(row, flags));
  return { key: String(choiceAt(row).value), types: choiceOf(matrix, blank), isOptional: has(row, 'visibleWhen') };
}

function answerOf(node: TreeNode, flags: Flags, hostTypes: string[]): string[] {
  const [{ type, place }, blank, inner] = [node, blankOf(node.place, flags), { ...flags, isHideable: false }];
  if (hostTypes.includes(type)) return ['Json'];
  if (TEXTS.includes(type)) return ['string', ...blank];
  switch (type) {
    case 'group': {
      const row = has(place, 'sameAs') ? 'Values' : objectOf(membersIn(node, inner, hostTypes));
      return groupingOf(node) === 'repeating' ? listOf([row]) : [row];
    }
    case 'matrix':
      return [objectOf(place.key('questions').items.map((row) => questionOf(place, row, inner)))];
    case 'number':
    case 'slider':
      return ['number', ...(place.key('verifyFormat').isOn ? [] : ['string']), ...blank];
    case 'checkbox':
    case 'consent':
      return ['boolean'];
    case 'dropdown':
    case 'search':
      return choiceOf(place, blank);
    case 'checkboxList':
    case 'ranking':
      return listOf(optionsOf(place));
    case 'radio':
      return [...optionsOf(place), ...blank];
    case 'rating':
      return [...(has(place, 'options') ? optionsOf(place) : ['number']), ...blank];
    case 'file':
      return ['FileAnswer[]'];
    case 'signature':
      return place.key('as').word === 'dataUrl' ? ['string', ...blank] : ['FileAnswer[]'];
    case 'calculated':
      return has(place, 'formula') ? ['number', 'null'] : ['Json'];
    default:
      return ['Json'];
  }
}

function membersIn(holder: TreeNode, above: Flags, hostTypes: string[]): Member[] {
  return holder.children.flatMap((node) => {
    const [{ type, alias, place }, flags] = [node, flagsOf(node.place, above)];
    if (type === 'content' || (type === 'calculated' && !place.key('send').isOn)) return [];
    if (type === 'group' && groupingOf(node) === 'heading') return membersIn(node, flags, hostTypes);
    const twin = place.key('sameAs').text;
    if (twin)
      return {
        key: twin,
        unsent: alias,
        types: answerOf(node, { ...flags, isLockable: true }, hostTypes),
        isOptional: false,
      };
    return { key: alias, types: answerOf(node, flags, hostTypes), isOptional: flags.isHideable };
  });
}

/** The schema must be one that compiles. `hostTypes` are the host's own field types. */
export function answerTypes(schema: Json, hostTypes: string[] = []): string {
  const free = { isHideable: false, isLockable: false };
  const answers = objectOf(
    new Tree(schema).pages.flatMap((page) => membersIn(page, flagsOf(page.place, free), hostTypes)),
  );
  const code = answers.replace(/"(?:[^"\\]|\\.)*"|[\w$]+\??:/g, '');
  const used = ['FileAnswer', 'Json', 'Values'].filter((name) => code.includes(name));
  const imports = used.length > 0 ? `import type { ${used.join(', ')} } from 'quire-form';\n\n` : '';
  return `// Made by \`quire-form types\`.\n\n${imports}export type Answers = ${answers};`;
}
