// Numbers and times as the user's browser writes them in English.

const LOCALE = navigator.languages.find((tag) => /^en(-[A-Z]{2})?$/.test(tag)) ?? 'en-GB';
const [NUMBERS, SMALL_NUMBERS, HUGE_NUMBERS] = [
  new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 2, useGrouping: 'min2' }),
  new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 }),
  new Intl.NumberFormat(LOCALE, { notation: 'scientific' }),
];

export function number(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return HUGE_NUMBERS.format(value);
  return (size < 1 ? SMALL_NUMBERS : NUMBERS).format(value);
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${number(count)} ${count === 1 ? one : many}`;
export const entryCount = (count: number): string => counted(count, 'entry', 'entries');

export const percent = (part: number, whole: number): string => `${whole ? Math.round((100 * part) / whole) : 0}%`;

export const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

export const dateWords = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleString(LOCALE, options);

export const fullTime = (time: string): string =>
  dateWords(new Date(time), { dateStyle: 'medium', timeStyle: 'short' });

/** As short as it can be beside today's date. */
export function shortTime(time: string): string {
  const [date, now] = [new Date(time), new Date()];
  if (date.toDateString() === now.toDateString()) return `Today, ${dateWords(date, { timeStyle: 'short' })}`;
  const year = date.getFullYear() === now.getFullYear() ? undefined : 'numeric';
  return dateWords(date, { day: 'numeric', month: 'short', year });
}

export function fileSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte');
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} kB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Names with commas or line breaks between them. */
export const namesIn = (text: string): string[] =>
  text
    .split(/[,\n]/)
    .map((name) => name.trim())
    .filter(Boolean);
