// Days gathered into as many periods as a chart can show.

import type { Day } from '../api/types.js';
import { dateWords } from '../parts/words.js';

export type Unit = 'day' | 'week' | 'month' | 'year';

const DAY_MS = 86_400_000;

/** Days here have no zone, so they are reckoned in UTC. */
function startOf(day: Date, unit: Unit, later = 0): Date {
  const [year, month, date] = [day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate()];
  const sinceMonday = (day.getUTCDay() + 6) % 7;
  const starts: Record<Unit, [number, number, number]> = {
    day: [year, month, date + later],
    week: [year, month, date - sinceMonday + 7 * later],
    month: [year, month + later, 1],
    year: [year + later, 0, 1],
  };
  return new Date(Date.UTC(...starts[unit]));
}

function unitFor(days: number): Unit {
  if (days <= 62) return 'day';
  if (days <= 366) return 'week';
  return days <= 6 * 366 ? 'month' : 'year';
}

function nameOf(start: Date, unit: Unit): string {
  const [day, month] = [
    ['day', 'week'].includes(unit) ? 'numeric' : undefined,
    unit === 'year' ? undefined : 'short',
  ] as const;
  return dateWords(start, { timeZone: 'UTC', year: 'numeric', month, day });
}

export const today = (): string =>
  new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** From the first day with an entry to `end`, but at least two weeks, and with the periods that have none. */
export function periodsOf(
  days: Day[],
  from: string | undefined,
  end: string,
): { unit: Unit; periods: [name: string, count: number][] } {
  const times = days.map(({ date }) => Date.parse(date));
  const last = Math.max(Math.min(Date.parse(end) || Infinity, Date.parse(today())), times.at(-1) ?? 0);
  const first = Math.min(times[0] ?? last, Math.max(last - 13 * DAY_MS, Date.parse(from ?? '') || 0));
  const [unit, counts] = [unitFor((last - first) / DAY_MS), new Map<number, number>()];
  for (let start = startOf(new Date(first), unit); start.getTime() <= last; start = startOf(start, unit, 1))
    counts.set(start.getTime(), 0);
  for (const { date, entries } of days) {
    const start = startOf(new Date(date), unit).getTime();
    counts.set(start, (counts.get(start) ?? 0) + entries);
  }
  return { unit, periods: [...counts].map(([start, count]) => [nameOf(new Date(start), unit), count]) };
}
