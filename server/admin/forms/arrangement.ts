// Folders and forms as one tree. In each folder, folders come before forms.

import { call, path } from '../api/client.js';
import type { Folder, FormRecord } from '../api/types.js';
import { directory, reloadDirectory } from '../state/directory.js';

export type Item = Folder | FormRecord;
/** `null` is the top level. */
export type FolderId = string | null;

export const isForm = (item: Item): item is FormRecord => 'alias' in item;
export const parentOf = (item: Item): FolderId => (isForm(item) ? item.folderId : item.parentId) ?? null;

export const foldersIn = (id: FolderId): Folder[] =>
  directory.value.folders.filter((folder) => parentOf(folder) === id);
export const formsIn = (id: FolderId): FormRecord[] =>
  directory.value.forms.filter((form) => !form.archived && parentOf(form) === id);

/** Those of its own kind in a folder. */
export const peersIn = (item: Item, id: FolderId): Item[] => (isForm(item) ? formsIn(id) : foldersIn(id));

/** From the top level down to this folder. */
export function trailTo(id: FolderId): Folder[] {
  const folder = directory.value.folders.find((known) => known.id === id);
  return folder ? [...trailTo(parentOf(folder)), folder] : [];
}

export const placeName = (id: FolderId): string =>
  trailTo(id)
    .map(({ name }) => name)
    .join(' / ') || 'Top level';

export const canHold = (id: FolderId, item: Item): boolean => trailTo(id).every((folder) => folder.id !== item.id);

export function folderChoices(item?: Item): [id: string, words: string][] {
  const below = (id: FolderId): FolderId[] => [id, ...foldersIn(id).flatMap((folder) => below(folder.id))];
  return below(null)
    .filter((id) => !item || canHold(id, item))
    .map((id) => [id ?? '', placeName(id)]);
}

/** With no `index`, it goes last. The index is among its peers, without itself. */
export async function move(item: Item, to: FolderId, index?: number): Promise<void> {
  const order = peersIn(item, to).filter(({ id }) => id !== item.id);
  order.splice(index ?? order.length, 0, item);
  // Below zero, so that a new form comes after those that have been arranged.
  const changes = order.map((peer, at) => ({ peer, sortOrder: at - order.length }));
  try {
    for (const { peer, sortOrder } of changes.filter((it) => it.peer === item || it.sortOrder !== it.peer.sortOrder)) {
      const place = peer === item && { [isForm(peer) ? 'folderId' : 'parentId']: to };
      await call('PATCH', isForm(peer) ? path`/forms/${peer.alias}` : path`/folders/${peer.id}`, {
        body: { sortOrder, ...place },
      });
    }
  } finally {
    await reloadDirectory();
  }
}
