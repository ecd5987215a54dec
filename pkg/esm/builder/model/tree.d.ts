import { type Json } from './json.js';
import { Place } from './place.js';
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
export declare const isPage: (node: TreeNode) => boolean;
export declare const holdsFields: (node: TreeNode) => boolean;
export declare const isInside: (node: TreeNode | undefined, outer: TreeNode) => boolean;
export declare const pageOf: (node: TreeNode) => TreeNode;
export declare function groupingOf({ type, place }: TreeNode): Grouping;
/** The group whose aliases it shares, or nothing for those of the form. */
export declare function scopeOf(holder: TreeNode | undefined): TreeNode | undefined;
export declare function fullName({ alias, parent }: TreeNode): string;
export declare class Tree {
    #private;
    readonly form: Place;
    readonly nodes: TreeNode[];
    readonly pages: TreeNode[];
    /** Nothing for a form that has its fields itself. */
    readonly pageList: Place | undefined;
    constructor(schema: Json, earlier?: Tree);
    /** The innermost page or field that a path lies in. A form's own keys lie in none. */
    owner(path: string): TreeNode | undefined;
    withKey(key: number): TreeNode | undefined;
    siblings(node: TreeNode): TreeNode[];
    aliasesIn(holder: TreeNode | undefined): Set<string>;
}
