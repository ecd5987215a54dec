// What differs between two schemas, in an editor's words.

import {
  type Json,
  type Place,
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

function valueWords({ value }: Place): string | undefined {
  if (value === undefined || value === '') return 'nothing';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'object' ? undefined : `“${shortened(String(value))}”`;
}

function optionWords(before: Place, after: Place): string {
  const [old, now] = [before, after].map((list) => new Set(list.items.map((item) => choiceAt(item).label))) as [
    Set<string>,
    Set<string>,
  ];
  const only = (these: Set<string>, others: Set<string>): string =>
    shortened(
      [...these]
        .filter((it) => !others.has(it))
        .map((it) => `“${it}”`)
        .join(', '),
      200,
    );
  const [added, removed] = [only(now, old), only(old, now)];
  return [added && `added ${added}`, removed && `removed ${removed}`].filter(Boolean).join('; ') || 'changed';
}

function keyWords(before: Place, after: Place): string {
  if (['options', 'questions'].includes(after.name)) return optionWords(before, after);
  if (SECRETS.includes(after.name)) return 'changed';
  const [from, to] = [valueWords(before), valueWords(after)];
  if (before.value === undefined) return to ?? 'added';
  if (after.value === undefined && typeof before.value !== 'string') return before.value === true ? 'off' : 'removed';
  if (from && to && from !== to) return `from ${from} to ${to}`;
  const [oldText, newText] = [baseText(before.value), baseText(after.value)];
  if (after.description?.holds !== 'text' || (from && to)) return 'changed';
  return oldText === newText ? 'translations changed' : `from “${shortened(oldText)}” to “${shortened(newText)}”`;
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
    const candidates = new Map([...free].reverse().map((item) => [likeness(item), item]));
    candidates.delete(undefined);
    for (const item of now.filter((it) => !pairs.has(it))) {
      const match = candidates.get(likeness(item));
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

function nodeChanges(before: Tree, after: Tree): Change[] {
  const kind = (node: TreeNode): string => (node.parent ? 'field' : 'page');
  const pairs = pair(before.nodes, after.nodes, [
    (node) => (node.alias ? `${kind(node)} ${scopeOf(node.parent)?.alias} ${node.alias}` : canonical(node.place.value)),
    (node) => `${node.type} ${node.title}`,
    (node) => (node.alias ? undefined : `${node.type} ${node.id}`),
  ]);
  const what = (node: TreeNode): string => `the ${kind(node)} “${node.title}”`;
  function details(old: TreeNode, node: TreeNode): string[] {
    const isWholeForm = !node.parent && !(before.pageList && after.pageList);
    // The builder writes out the id that a page had by its place.
    const skipped = node.parent || old.place.key('id').text ? ['fields'] : ['fields', 'id'];
    const own = isWholeForm ? [] : differences(old.place, node.place, skipped);
    return node.parent && pairs.get(node.parent) !== old.parent ? [...own, `Moved to “${node.parent.title}”`] : own;
  }
  const isReordered = (nodes: TreeNode[], oldParent: TreeNode | undefined): boolean =>
    nodes
      .flatMap((node) => pairs.get(node) ?? [])
      .filter((old) => old.parent === oldParent)
      .some((old, at, all) => at > 0 && old.index < (all[at - 1]?.index ?? 0));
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
  return changes.length === 0 && canonical(before.value ?? []) !== canonical(after.value ?? [])
    ? [{ verb: 'Moved', what: `${noun}s`, details: [] }]
    : changes;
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
