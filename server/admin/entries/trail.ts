// The page of the inbox that was last in view, so that an entry can lead back to it, and on to its neighbours.

import { type Query, get } from '../api/client.js';
import type { EntryPage } from '../api/types.js';

interface Trail {
  href?: string;
  ids: string[];
  matching?: Query;
  next?: string | null;
  lastOpened?: string;
}

export const trail: Trail = { ids: [] };

export async function extendTrail(): Promise<void> {
  const { ids, matching, next: after } = trail;
  if (!after) return;
  const { entries, next } = await get<EntryPage>('/entries', { ...matching, after });
  if (trail.ids === ids) Object.assign(trail, { ids: [...ids, ...entries.map(({ id }) => id)], next });
}
