import { useState } from 'preact/hooks';

export interface Guard {
  /** Throws, once, if what is stored now is not what the user last saw. */
  check(stored: unknown): void;
  /** After saving. */
  remember(stored: unknown): void;
}

const CHANGED =
  'Somebody else has changed this since you opened it. Reload to see theirs, or save again to replace it.';

function guardFor(opened: unknown): Guard {
  let seen = JSON.stringify(opened);
  const remember = (stored: unknown): void => void (seen = JSON.stringify(stored));
  function check(stored: unknown): void {
    const earlier = seen;
    remember(stored);
    if (seen !== earlier) throw new Error(CHANGED);
  }
  return { check, remember };
}

/** For what the API replaces with no question asked. */
export const useOverwriteGuard = (opened: unknown): Guard => useState(() => guardFor(opened))[0];
