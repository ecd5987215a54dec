// The screen and its filters are in the address, so that Back, a reload and a pasted link all work.

import { useLayoutEffect } from 'preact/hooks';
import { type Query, queryText } from '../api/client.js';
import { ROOT } from '../api/site.js';
import { Store } from './store.js';

export interface Address {
  parts: string[];
  query: Record<string, string>;
  href: string;
}

const HOME = `${ROOT}/admin/`;
const LEAVE = 'Your changes here are not saved. Leave without them?';

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const read = (): Address => ({
  parts: location.pathname.slice(HOME.length).split('/').filter(Boolean).map(decoded),
  query: Object.fromEntries(new URLSearchParams(location.search)),
  href: location.pathname + location.search,
});

export const address = new Store(read());

/** What would be lost by leaving the screen, and what would be lost only with the tab. */
export const unsaved = { onScreen: new Set<object>(), inTab: new Set<object>() };

export const hrefOf = (parts: string[], query?: Query): string =>
  HOME + parts.map(encodeURIComponent).join('/') + queryText(query);

export function go(href: string, how: 'push' | 'replace' = 'push'): void {
  history[how === 'push' && href !== address.value.href ? 'pushState' : 'replaceState'](null, '', href);
  address.set(read());
}

export const changeQuery = (changes: Query, how: 'push' | 'replace' = 'replace'): void =>
  go(hrefOf(address.value.parts, { ...address.value.query, ...changes }), how);

export function useUnsaved(isUnsaved: boolean): void {
  useLayoutEffect(() => {
    const mark = {};
    if (isUnsaved) unsaved.onScreen.add(mark);
    return () => void unsaved.onScreen.delete(mark);
  }, [isUnsaved]);
}

const mayLeave = (): boolean => unsaved.onScreen.size === 0 || confirm(LEAVE);

/** Asks first if anything would be lost, so that the browser need not. */
export function mayLeaveTab(): boolean {
  if (unsaved.onScreen.size + unsaved.inTab.size > 0 && !confirm(LEAVE)) return false;
  for (const marks of Object.values(unsaved)) marks.clear();
  return true;
}

export function followLinks(): void {
  document.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
    if (!isPlain || link?.origin !== location.origin || !link.pathname.startsWith(HOME) || link.target) return;
    if (link.closest('quire-form-builder')) return;
    event.preventDefault();
    if (mayLeave()) go(link.pathname + link.search);
  });
  addEventListener('popstate', () => {
    if (read().href === address.value.href || mayLeave()) address.set(read());
    else history.pushState(null, '', address.value.href);
  });
  addEventListener('beforeunload', (event) => {
    if (unsaved.onScreen.size + unsaved.inTab.size > 0) event.preventDefault();
  });
}
