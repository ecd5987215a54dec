// The pages of the inbox that were last in view, so that an entry can lead back to its own, and on to its neighbours.

import { type Query, get } from '../api/client.js';
import type { EntryPage } from '../api/types.js';
import { olderHref } from '../parts/paging.js';

interface Trail {
  /** Each entry with the address of its page. */
  steps: { id: string; href: string }[];
  matching?: Query;
  next?: string | null;
  lastOpened?: string;
  /** Ends when the changes that were made on an entry's screen have been answered. */
  changing: Promise<unknown>;
}

export const trail: Trail = { steps: [], changing: Promise.resolve() };

export const stepsOf = ({ entries }: EntryPage, href: string): Trail['steps'] =>
  entries.map(({ id }) => ({ id, href }));

export async function extendTrail(): Promise<void> {
  const { steps, matching, next: after } = trail;
  const last = steps.at(-1);
  if (!after || !last) return;
  const page = await get<EntryPage>('/entries', { ...matching, after });
  if (trail.steps === steps)
    Object.assign(trail, { steps: [...steps, ...stepsOf(page, olderHref(last.href, after))], next: page.next });
}
