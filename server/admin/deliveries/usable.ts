import type { Destination, FormDetail } from '../api/types.js';

/** A form's own destination hides a shared one of the same name. */
export function usableBy({ alias }: FormDetail, all: Destination[]): Destination[] {
  const own = all.filter(({ form }) => form === alias);
  return [...own, ...all.filter(({ form, name }) => !form && !own.some((it) => it.name === name))];
}

export const isNamed = (destination: Destination, name: string): boolean =>
  destination.id === name || destination.name === name;
