// Moving a form or folder by dragging it, or with the arrow keys on its grip.

import { attempt } from '../parts/buttons.js';
import { tell } from '../parts/toasts.js';
import { Store } from '../state/store.js';
import {
  type FolderId,
  type Item,
  canHold,
  foldersIn,
  isForm,
  move,
  parentOf,
  peersIn,
  placeName,
  trailTo,
} from './arrangement.js';

export type Spot = 'before' | 'after' | 'into';

interface Place {
  to: FolderId;
  index?: number;
}

const CLOSED_KEY = 'quire-admin:closed-folders';

function storedClosed(): string[] {
  try {
    return (localStorage.getItem(CLOSED_KEY) ?? '').split(' ');
  } catch {
    return [];
  }
}

export const closedFolders = new Store(new Set(storedClosed()));
/** `over` is an item's id, or `null` for the top level's own target. */
export const dragging = new Store<{ item: Item; over?: FolderId; spot?: Spot } | undefined>(undefined);

export function setClosed(ids: string[], isClosed: boolean): void {
  const others = [...closedFolders.value].filter((id) => !ids.includes(id));
  closedFolders.set(new Set(isClosed ? [...others, ...ids] : others));
  try {
    localStorage.setItem(CLOSED_KEY, [...closedFolders.value].join(' '));
  } catch {
    // It is then remembered only in this tab.
  }
}

let isMoving = false;

async function moveAndTell(item: Item, { to, index }: Place): Promise<void> {
  if (isMoving) return;
  isMoving = true;
  setClosed(
    trailTo(to).map(({ id }) => id),
    false,
  );
  await attempt(async () => {
    await move(item, to, index);
    const peers = peersIn(item, to);
    tell(
      `“${item.name}” is ${peers.findIndex(({ id }) => id === item.id) + 1} of ${peers.length} in ${placeName(to)}.`,
    );
  });
  isMoving = false;
}

function spotOn(target: Item, item: Item, { currentTarget, clientY }: DragEvent): Spot {
  const { top, height } = (currentTarget as Element).getBoundingClientRect();
  const down = (clientY - top) / height;
  if (isForm(target)) return down < 0.5 ? 'before' : 'after';
  if (isForm(item) || (down > 0.25 && down < 0.75)) return 'into';
  return down < 0.5 ? 'before' : 'after';
}

function placeAt(target: Item | null, spot: Spot, item: Item): Place {
  if (!target || spot === 'into') return { to: target?.id ?? null };
  const to = parentOf(target);
  const at = peersIn(item, to)
    .filter(({ id }) => id !== item.id)
    .findIndex(({ id }) => id === target.id);
  return { to, index: at < 0 ? undefined : at + Number(spot === 'after') };
}

/** The props of what can be dropped on. `null` is the top level. */
export function dropProps(target: Item | null): object {
  function aim(event: DragEvent): { item: Item; spot: Spot; place: Place } | undefined {
    const item = dragging.value?.item;
    if (!item || item.id === target?.id) return undefined;
    const spot = target ? spotOn(target, item, event) : 'into';
    const place = placeAt(target, spot, item);
    if (!canHold(place.to, item)) return undefined;
    event.preventDefault();
    return { item, spot, place };
  }
  function onDragOver(event: DragEvent): void {
    const [now, spot, over] = [dragging.value, aim(event)?.spot, target?.id ?? null];
    if (now && (now.over !== over || now.spot !== spot)) dragging.set({ item: now.item, over, spot });
  }
  function onDrop(event: DragEvent): void {
    const aimed = aim(event);
    dragging.set(undefined);
    if (aimed) void moveAndTell(aimed.item, aimed.place);
  }
  const isOver = dragging.value?.over === (target?.id ?? null);
  return { onDragEnter: onDragOver, onDragOver, onDrop, 'data-drop': isOver ? dragging.value?.spot : undefined };
}

export const dragProps = (item: Item): object => ({
  draggable: true,
  'data-dragged': dragging.value?.item.id === item.id || undefined,
  onDragStart({ dataTransfer }: DragEvent): void {
    dataTransfer?.setData('text/plain', item.name);
    dragging.set({ item });
  },
  onDragEnd: (): void => dragging.set(undefined),
});

export function placeAfterKey(item: Item, key: string): Place | undefined {
  const [to, peers] = [parentOf(item), peersIn(item, parentOf(item))];
  const at = peers.findIndex(({ id }) => id === item.id);
  if (key === 'ArrowUp' && at > 0) return { to, index: at - 1 };
  if (key === 'ArrowDown' && at < peers.length - 1) return { to, index: at + 1 };
  if (key === 'ArrowLeft' && to) {
    const outer = trailTo(to).at(-2)?.id ?? null;
    // It lands just below the folder that it leaves.
    return { to: outer, index: peersIn(item, outer).findIndex(({ id }) => id === to) + 1 };
  }
  const above = isForm(item) ? foldersIn(to).at(-1) : peers[at - 1];
  return key === 'ArrowRight' && above ? { to: above.id } : undefined;
}

export async function step(item: Item, key: string): Promise<void> {
  const place = placeAfterKey(item, key);
  if (!place) return;
  await moveAndTell(item, place);
  // In another folder it is drawn anew.
  await new Promise(requestAnimationFrame);
  document.getElementById(`grip-${item.id}`)?.focus();
}
