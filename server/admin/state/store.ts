import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that outlives screens. */
export class Store<Value> {
  #value: Value;
  readonly #watchers = new Set<() => void>();

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  set(value: Value): void {
    this.#value = value;
    for (const watcher of [...this.#watchers]) watcher();
  }

  /** Gives a function that stops it. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }
}

export function useStore<Value>(store: Store<Value>): Value {
  const [, setSeen] = useState({ value: store.value });
  const drawn = store.value;
  useLayoutEffect(() => {
    if (store.value !== drawn) setSeen({ value: store.value });
    return store.watch(() => setSeen({ value: store.value }));
  }, [store]);
  return drawn;
}
