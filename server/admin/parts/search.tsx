import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { address, changeQuery } from '../state/address.js';
import { valueOf } from './fields.js';
import { Icon } from './icon.js';

const PAUSE_MS = 250;

/** It keeps its words in the address, as `q`. */
export function SearchBox({ label }: { label: string }): VNode {
  const asked = address.value.query['q'] ?? '';
  const [typed, setTyped] = useState(asked);
  useLayoutEffect(() => setTyped((last) => (last.trim() === asked ? last : asked)), [asked]);
  useEffect(() => {
    if (typed.trim() === asked) return undefined;
    const timer = setTimeout(() => changeQuery({ q: typed.trim(), after: undefined }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <div class="qa-search" role="search">
      <Icon name="search" />
      <input
        class="qa-input"
        type="search"
        aria-label={label}
        placeholder={label}
        value={typed}
        onInput={(event) => setTyped(valueOf(event))}
      />
    </div>
  );
}
