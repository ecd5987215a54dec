// The pages and fields of a schema, in order.

import { typeTitle } from './catalogue.js';
import { type Json, isObject, isWithin } from './json.js';
import { Place } from './place.js';
import { fieldTypeOf } from './tables.js';
import { baseText, shortened } from './text.js';

export interface TreeNode {
  place: Place;
  /** Its path. */
  id: string;
  /** `page`, or the type of a field as the docs spell it. */
  type: string;
  alias: string;
  title: string;
  /** In `Tree.nodes`. */
  index: number;
  /** Stays the same across edits, as far as can be told, so that what is drawn for it stays too. */
  key: number;
  parent: TreeNode | undefined;
  children: TreeNode[];
}

export type Grouping = 'heading' | 'nested' | 'repeating';

export const isPage = (node: TreeNode): boolean => node.parent === undefined;
export const holdsFields = (node: TreeNode): boolean => isPage(node) || node.type === 'group';
export const isInside = (node: TreeNode | undefined, outer: TreeNode): boolean =>
  node !== undefined && (node === outer || isInside(node.parent, outer));
export const pageOf = (node: TreeNode): TreeNode => (node.parent ? pageOf(node.parent) : node);

export function groupingOf({ type, place }: TreeNode): Grouping {
  if (type === 'group' && place.key('repeat').isOn) return 'repeating';
  return type === 'matrix' || (type === 'group' && place.key('nest').isOn) ? 'nested' : 'heading';
}

/** The group whose aliases it shares, or nothing for those of the form. */
export function scopeOf(holder: TreeNode | undefined): TreeNode | undefined {
  return !holder || groupingOf(holder) !== 'heading' ? holder : scopeOf(holder.parent);
}

let lastKey = 0;

export function fullName({ alias, parent }: TreeNode): string {
  const scope = scopeOf(parent);
  return parent ? `${scope ? fullName(scope) : ''}.${alias}` : alias;
}

/** A node is the earlier one of its name, or else the likeliest of those that are left. */
function passKeys(earlier: TreeNode[], nodes: TreeNode[]): void {
  const [free, waiting] = [new Set(earlier), new Set(nodes)];
  const likenesses: ((node: TreeNode) => unknown)[] = [
    ({ place }) => place.value,
    (node) => `${node.type} ${fullName(node)}`,
    ({ id, alias }) => `${id} ${alias}`,
    ({ alias }) => alias,
    ({ id }) => id,
  ];
  for (const likeness of likenesses) {
    // Those that are alike are paired in their order.
    const candidates = new Map<unknown, TreeNode[]>();
    for (const node of [...free].reverse()) {
      const alike = candidates.get(likeness(node)) ?? [];
      alike.push(node);
      candidates.set(likeness(node), alike);
    }
    for (const node of waiting) {
      const match = candidates.get(likeness(node))?.pop();
      if (!match || !free.delete(match)) continue;
      node.key = match.key;
      waiting.delete(node);
    }
  }
}

export class Tree {
  readonly form: Place;
  readonly nodes: TreeNode[] = [];
  readonly pages: TreeNode[];
  /** Nothing for a form that has its fields itself. */
  readonly pageList: Place | undefined;
  readonly #byId = new Map<string, TreeNode>();

  constructor(schema: Json, earlier?: Tree) {
    this.form = new Place(schema, 'form');
    const lists = [this.form.as('page'), this.form.key('pages'), this.form.key('schema').key('pages')];
    this.pageList = lists.find(({ items }) => items.length > 0);
    this.pages = (this.pageList?.items ?? [this.form]).map((place, at) => {
      const title = shortened(baseText(place.key('title').value)) || `Page ${at + 1}`;
      const alias = (this.pageList && place.key('id').text) || `page-${(this.pageList ? place.index : 0) + 1}`;
      return this.#add({ place, type: 'page', alias, title, parent: undefined });
    });
    if (earlier) passKeys(earlier.nodes, this.nodes);
  }

  /** The innermost page or field that a path lies in. A form's own keys lie in none. */
  owner(path: string): TreeNode | undefined {
    for (let end = path.length; end > 0; end = path.lastIndexOf(']', end - 2) + 1) {
      const node = this.#byId.get(path.slice(0, end));
      if (node || end < 2) return node;
    }
    const [page] = this.pages;
    return page && !this.pageList && isWithin(path, this.form.key('fields').id) ? page : undefined;
  }

  withKey(key: number): TreeNode | undefined {
    return this.nodes.find((node) => node.key === key);
  }

  siblings(node: TreeNode): TreeNode[] {
    return node.parent?.children ?? this.pages;
  }

  aliasesIn(holder: TreeNode | undefined): Set<string> {
    const scope = scopeOf(holder);
    const members = this.nodes.filter(({ parent }) => parent && scopeOf(parent) === scope);
    return new Set(members.map(({ alias }) => alias));
  }

  #add(known: Omit<TreeNode, 'id' | 'index' | 'key' | 'children'>): TreeNode {
    const node: TreeNode = { ...known, id: known.place.id, index: this.nodes.length, key: ++lastKey, children: [] };
    this.nodes.push(node);
    this.#byId.set(node.id, node);
    const fields = holdsFields(node) ? node.place.key('fields').items : [];
    node.children = fields.filter(({ value }) => isObject(value)).map((place) => this.#addField(place, node));
    return node;
  }

  #addField(place: Place, parent: TreeNode): TreeNode {
    const [written, alias] = [place.key('type').text || 'text', place.key('alias').text];
    const type = fieldTypeOf(written)?.spellings[0] ?? written;
    const text = baseText(place.key('label').value) || baseText(place.key('content').value).replace(/[#*]/g, '');
    return this.#add({ place, type, alias, title: shortened(text) || alias || typeTitle(type), parent });
  }
}
