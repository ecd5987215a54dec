// A compiled form as a Standard Schema, which routers such as Hono and tRPC take as a validator.

import type { Json, Values } from '../types.js';
import type { StandardResult, Verdict } from './api.js';

type Verify = (submission: { values: Values }) => Verdict;

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `items[2].cost` is three steps. An alias may have a dot of its own, so the answers say where each ends. */
function stepsTo(name: string, holder: Json | undefined): (string | number)[] {
  const row = Array.isArray(holder) && /^\[(\d+)\]\.?(.*)$/s.exec(name);
  if (row) return [Number(row[1]), ...stepsTo(row[2] ?? '', holder[Number(row[1])])];
  if (!isObject(holder) || Object.hasOwn(holder, name)) return name ? [name] : [];
  for (const { index } of name.matchAll(/[.[]/g)) {
    const [key, rest] = [name.slice(0, index), name.slice(index).replace(/^\./, '')];
    if (Object.hasOwn(holder, key) && typeof holder[key] === 'object') return [key, ...stepsTo(rest, holder[key])];
  }
  return name ? [name] : [];
}

function resultOf({ ok, values, errors }: Verdict, start: string[]): StandardResult<Values> {
  if (ok) return { value: values };
  const pathTo = (field: string | null): (string | number)[] =>
    field === null ? [] : [...start, ...stepsTo(field, values)];
  return { issues: errors.map(({ field, message }) => ({ message, path: pathTo(field) })) };
}

/** `input` is the body that a form posts, or just its answers. */
export function validate(verify: Verify, input: unknown): StandardResult<Values> {
  if (isObject(input) && isObject(input['values'])) {
    const verdict = verify(input as { values: Values });
    // The form may have a group of that name.
    if ('submissionId' in input || !Object.hasOwn(verdict.values, 'values')) return resultOf(verdict, ['values']);
  }
  return resultOf(verify({ values: input as Values }), []);
}
