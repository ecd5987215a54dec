// What differs between two schemas, in an editor's words.

import {
  type Json,
  Place,
  Tree,
  type TreeNode,
  baseText,
  choiceAt,
  isObject,
  keyLabel,
  keyOf,
  ruleTitle,
  scopeOf,
  shortened,
  workflowTitle,
} from '../library.js';

export interface Change {
  verb: 'Added' | 'Removed' | 'Changed' | 'Moved';
  /** Such as `the field “Email”`. */
  what: string;
  details: string[];
}

/** Their values are not shown. */
const SECRETS = ['url', 'webhookUrl', 'secretHeaderValue'];
const OPENED = ['settings', 'thankYou', 'repeat'];

/** Whatever the order of its keys. */
const canonical = (value: Json | undefined): string | undefined =>
  JSON.stringify(value, (_, inner: Json) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );

function valueWords({ value, description }: Place): string | undefined {
  const meant = value ?? (description?.holds === 'flag' ? (description.default ?? false) : undefined);
  if (meant === undefined || meant === '') return 'nothing';
  if (typeof meant === 'boolean') return meant ? 'on' : 'off';
  return typeof meant === 'object' ? undefined : `“${shortened(String(meant))}”`;
}

const inGroups = (groups: Record<string, string[]>): string =>
  Object.entries(groups)
    .filter(([, names]) => names.length > 0)
    .map(([lead, names]) => `${lead} ${shortened(names.join(', '), 200)}`)
    .join('; ');

function optionWords(before: Place, after: Place): string {
  const [old, now, label] = [before.items, after.items, (item: Place): string => `“${choiceAt(item).label}”`];
  const pairs = pair(old, now, [(item) => String(choiceAt(item).value), label]);
  const kept = new Set(pairs.values());
  const changed = [...pairs].filter(([item, earlier]) => canonical(item.value) !== canonical(earlier.value));
  const groups = {
    added: now.filter((item) => !pairs.has(item)).map(label),
    removed: old.filter((item) => !kept.has(item)).map(label),
    changed: changed.filter(([item, earlier]) => label(item) === label(earlier)).map(([item]) => label(item)),
    'answers now count under new words:': changed
      .filter(([item, earlier]) => label(item) !== label(earlier))
      .map(([item, earlier]) => `${label(earlier)} as ${label(item)}`),
  };
  return inGroups(groups) || 'in another order';
}

function templateWords(before: Place, after: Place): string {
  const [old, now] = [before, after].map(({ value }) => new Map(Object.entries(isObject(value) ? value : {})));
  const named = (own: typeof old, isListed: (name: string) => unknown): string[] =>
    [...(own?.keys() ?? [])].filter(isListed).map((name) => `“${name}”`);
  return (
    inGroups({
      'this form now has its own': named(now, (name) => !old?.has(name)),
      removed: named(old, (name) => !now?.has(name)),
      changed: named(now, (name) => old?.has(name) && old.get(name) !== now?.get(name)),
    }) || 'changed'
  );
}

/** Long texts, without the words that they both start with. */
function fromFirstDifference(first: string, second: string): string[] {
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = same > 40 ? first.lastIndexOf(' ', same - 15) + 1 : 0;
  return [first, second].map((text) => (start > 0 ? `…${text.slice(start)}` : text));
}

function keyWords(before: Place, after: Place): string {
  if (['options', 'questions'].includes(after.name)) return optionWords(before, after);
  if (after.name === 'emailTemplates') return templateWords(before, after);
  if (SECRETS.includes(after.name)) return 'changed';
  const [from, to] = [valueWords(before), valueWords(after)];
  if (before.value === undefined || to === 'on' || to === 'off') return to ?? 'added';
  if (after.value === undefined && typeof before.value !== 'string') return 'removed';
  const [oldText, newText] = [baseText(before.value), baseText(after.value)];
  const isText = after.description?.holds === 'text' || (from && to);
  if (!isText) return 'changed';
  if (oldText === newText) return from && to ? 'changed' : 'translations changed';
  const [oldPart, newPart] = fromFirstDifference(oldText, newText).map((text) =>
    text ? `“${shortened(text)}”` : 'nothing',
  );
  return `from ${oldPart} to ${newPart}${after.name === 'alias' ? ', so new answers get a column of their own' : ''}`;
}

function differences(before: Place, after: Place, skipped: string[] = []): string[] {
  const written = [after, before].flatMap(({ value }) => (isObject(value) ? Object.keys(value) : []));
  const names = new Set(written.map((key) => keyOf(after.kind, key)?.spellings[0] ?? key));
  return [...names].flatMap((name) => {
    const [old, now] = [before.key(name), after.key(name)];
    if (skipped.includes(name) || canonical(old.value) === canonical(now.value)) return [];
    const label = keyLabel(after.kind, name);
    const inner = OPENED.includes(name) ? differences(old, now) : [];
    if (inner.length > 0) return name === 'settings' ? inner : inner.map((words) => `${label}, ${words}`);
    return `${label}: ${keyWords(old, now)}`;
  });
}

/** Gives each new item its old one, by the surest likeness first. */
function pair<Item>(old: Item[], now: Item[], likenesses: ((item: Item) => string | undefined)[]): Map<Item, Item> {
  const [pairs, free] = [new Map<Item, Item>(), new Set(old)];
  for (const likeness of likenesses) {
    // Those that are alike are paired in their order.
    const candidates = new Map<string | undefined, Item[]>();
    for (const item of [...free].reverse()) {
      const alike = candidates.get(likeness(item)) ?? [];
      alike.push(item);
      candidates.set(likeness(item), alike);
    }
    candidates.delete(undefined);
    for (const item of now.filter((it) => !pairs.has(it))) {
      const match = candidates.get(likeness(item))?.pop();
      if (match !== undefined && free.delete(match)) pairs.set(item, match);
    }
  }
  return pairs;
}

function compared<Item>(
  old: Item[],
  now: Item[],
  pairs: Map<Item, Item>,
  what: (item: Item) => string,
  details: (before: Item, after: Item) => string[],
): Change[] {
  const kept = new Set(pairs.values());
  const removed = old
    .filter((item) => !kept.has(item))
    .map((item): Change => ({ verb: 'Removed', what: what(item), details: [] }));
  const others = now.map((item): Change => {
    const before = pairs.get(item);
    return before
      ? { verb: 'Changed', what: what(item), details: details(before, item) }
      : { verb: 'Added', what: what(item), details: [] };
  });
  return [...others.filter(({ verb, details }) => verb === 'Added' || details.length > 0), ...removed];
}

const isOutOfOrder = (old: { index: number }[]): boolean =>
  old.some(({ index }, at) => index < (old[at - 1]?.index ?? -1));

function nodeChanges(before: Tree, after: Tree): Change[] {
  const kind = (node: TreeNode): string => (node.parent ? 'field' : 'page');
  const pairs = pair(before.nodes, after.nodes, [
    (node) => (node.alias ? `${kind(node)} ${scopeOf(node.parent)?.alias} ${node.alias}` : canonical(node.place.value)),
    (node) => `${node.type} ${node.title}`,
    (node) => (node.alias ? undefined : `${node.type} ${node.id}`),
    (node) => (node.parent || (before.pageList && after.pageList) ? undefined : 'the only page'),
  ]);
  const what = (node: TreeNode): string => `the ${kind(node)} “${node.title}”`;
  function details(old: TreeNode, node: TreeNode): string[] {
    // A form with no pages stands for its one page, and its own keys are compared elsewhere.
    const own = ({ place, parent }: TreeNode, tree: Tree): Place =>
      parent || tree.pageList ? place : new Place({}, 'page');
    // The builder writes out the id that a page had by its place.
    const skipped = node.parent || own(old, before).key('id').text ? ['fields'] : ['fields', 'id'];
    const words = differences(own(old, before), own(node, after), skipped);
    return node.parent && pairs.get(node.parent) !== old.parent ? [...words, `Moved to “${node.parent.title}”`] : words;
  }
  const isReordered = (nodes: TreeNode[], oldParent: TreeNode | undefined): boolean =>
    isOutOfOrder(nodes.flatMap((node) => pairs.get(node) ?? []).filter((old) => old.parent === oldParent));
  const reordered = after.nodes
    .filter((node) => pairs.has(node) && isReordered(node.children, pairs.get(node)))
    .map((node) => `fields within ${what(node)}`);
  if (isReordered(after.pages, undefined)) reordered.push('pages');
  return [
    ...compared(before.nodes, after.nodes, pairs, what, details),
    ...reordered.map((words): Change => ({ verb: 'Moved', what: words, details: [] })),
  ];
}

function listChanges(before: Place, after: Place, noun: string, title: (item: Place) => string): Change[] {
  const [old, now] = [before.items, after.items];
  const pairs = pair(old, now, [
    (item) => canonical(item.value),
    (item) => item.key('name').text || undefined,
    (item) => String(item.index),
  ]);
  const changes = compared(old, now, pairs, (item) => `the ${noun} “${title(item)}”`, differences);
  const isReordered = isOutOfOrder(now.flatMap((item) => pairs.get(item) ?? []));
  return isReordered ? [...changes, { verb: 'Moved', what: `${noun}s`, details: [] }] : changes;
}

export function changesBetween(oldSchema: Json, newSchema: Json): Change[] {
  const [before, after] = [new Tree(oldSchema), new Tree(newSchema)];
  const own = differences(before.form, after.form, ['alias', 'pages', 'fields', 'schema', 'rules', 'workflows']);
  return [
    ...nodeChanges(before, after),
    ...listChanges(before.form.key('rules'), after.form.key('rules'), 'rule', ruleTitle),
    ...listChanges(before.form.key('workflows'), after.form.key('workflows'), 'workflow', workflowTitle),
    ...(own.length > 0 ? [{ verb: 'Changed', what: 'the form’s settings', details: own } as const] : []),
  ];
}
