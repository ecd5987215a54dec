// The API pages by "after this one". The address keeps each step, so that Newer can go back.

import type { VNode } from 'preact';
import { address, changeQuery } from '../state/address.js';
import { Button } from './buttons.js';
import { number } from './words.js';

export const PAGE_SIZE = 50;

const steps = (): string[] => address.value.query['after']?.split('.') ?? [];

/** What to ask the API for. */
export const pageQuery = (): { take: number; after: string | undefined } => ({
  take: PAGE_SIZE,
  after: steps().at(-1),
});

/** The address of the page after the one at `href`. */
export function olderHref(href: string, next: string): string {
  const { pathname, searchParams } = new URL(href, location.href);
  searchParams.set('after', [searchParams.get('after'), next].filter(Boolean).join('.'));
  return `${pathname}?${searchParams}`;
}

export function Paging({ next, isBusy }: { next: string | null | undefined; isBusy: boolean }): VNode | null {
  const before = steps();
  if (!next && before.length === 0) return null;
  function turn(to: string[]): void {
    if (isBusy) return;
    changeQuery({ after: to.join('.') }, 'push');
    scrollTo(0, 0);
  }
  return (
    <nav class="qa-paging" aria-label="Pages">
      <Button icon="back" isOff={before.length === 0} onPress={() => turn(before.slice(0, -1))}>
        Newer
      </Button>
      <span class="qa-soft" role="status">
        Page {number(before.length + 1)}
      </span>
      <Button icon="forward" isOff={!next} onPress={() => turn([...before, next ?? ''])}>
        Older
      </Button>
    </nav>
  );
}
