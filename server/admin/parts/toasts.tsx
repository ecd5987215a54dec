// Says what has been done, or why it was not. A failure stays until it is dismissed.

import type { VNode } from 'preact';
import { Store, useStore } from '../state/store.js';
import { Icon } from './icon.js';

interface Toast {
  id: number;
  words: string;
  isFailure: boolean;
}

const SHOWN_MS = 6000;
const shown = new Store<Toast | undefined>(undefined);
let lastId = 0;

export function tell(words: string): void {
  const toast = { id: ++lastId, words, isFailure: false };
  shown.set(toast);
  setTimeout(() => shown.value === toast && shown.set(undefined), SHOWN_MS);
}

export const tellFailure = (error: unknown): void =>
  shown.set({ id: ++lastId, words: (error as Error).message, isFailure: true });

export const dismissFailure = (): void => (shown.value?.isFailure ? shown.set(undefined) : undefined);

export function Toasts(): VNode {
  const toast = useStore(shown);
  return (
    <aside class="qa-toasts" aria-label="Messages">
      <div role="status">
        {toast && !toast.isFailure && (
          <p key={toast.id} class="qa-toast">
            <Icon name="yes" /> {toast.words}
          </p>
        )}
      </div>
      <div role="alert">
        {toast?.isFailure && (
          <p key={toast.id} class="qa-toast" data-failure>
            <Icon name="problem" /> {toast.words}
            <button type="button" class="qa-button" data-look="bare" aria-label="Dismiss" onClick={dismissFailure}>
              <Icon name="close" />
            </button>
          </p>
        )}
      </div>
    </aside>
  );
}
