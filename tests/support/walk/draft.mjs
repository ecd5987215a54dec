// The model's draft, which tabs share. A copy of a row is `{alias: entry}`, where a group's entry is a Map of copies
// by row id.

import { isDeepStrictEqual } from 'node:util';
import { isNested, isSecret } from '../field-samples.mjs';
import { ancestry, behaviourOf, cellsOf, isBlank, newRow, startingRow, takesEntry } from './cells.mjs';

/** In a copy, the entry of a cell that still follows its default. */
const FOLLOWS = Symbol('follows');

const isSensitive = (cell) => ancestry(cell).some(({ field }) => isSecret(field));

const isRepeated = (cell) => ancestry(cell.parent).some(({ field }) => field.repeat);

/** Whether a sensitive answer would have to be given again. That is all that a draft knows of it. */
function isGiven(cell) {
  if (cell.rows) return cell.rows.flatMap(cellsOf).some(isGiven);
  if (cell.entry?.trim?.() === '') return false;
  if (cell.field.default?.expr && cell.start === null) return !cell.follows && !isBlank(cell.entry);
  const start = behaviourOf(cell).entryFor?.(cell.start, cell);
  return !isBlank(cell.entry) && !isDeepStrictEqual(cell.entry, start);
}

/** The order of rows counts, which it does not when Maps are compared. */
function isSame(first, second) {
  const ordered = (entry) => (entry instanceof Map ? [...entry].map(([id, row]) => [id, orderedRow(row)]) : entry);
  const orderedRow = (row) => Object.values(row).map(ordered);
  return isDeepStrictEqual(ordered(first), ordered(second));
}

const isSameRow = (first, second) => Object.keys(first).every((alias) => isSame(first[alias], second[alias]));
const mapRow = (row, change) => Object.fromEntries(Object.keys(row).map((alias) => [alias, change(alias)]));

function copyOf(row) {
  function entryOf({ rows, entry, follows }) {
    if (rows) return new Map(rows.map((each) => [each.id, copyOf(each)]));
    return follows ? FOLLOWS : entry;
  }
  const held = row.cells.filter((cell) => cell.rows || takesEntry(cell));
  return Object.fromEntries(held.map((cell) => [cell.field.alias, isSensitive(cell) ? isGiven(cell) : entryOf(cell)]));
}

function restore(row, copy) {
  for (const cell of row.cells) {
    const entry = copy[cell.field.alias];
    // A read-only group's cells may be editable, so its rows are restored.
    const isHosts = cell.field.readOnly && !isRepeated(cell) && !cell.rows && (cell.start !== null || cell.follows);
    if (entry === undefined || isSensitive(cell) || isHosts) continue;
    const rowFor = (id) => (typeof id === 'number' ? startingRow(cell, id) : newRow(cell, id));
    if (isNested(cell.field)) restore(cell.rows[0], entry.get(0));
    else if (cell.rows) cell.rows = [...entry].map(([id, inner]) => restore(rowFor(id), inner));
    else if (entry !== FOLLOWS) Object.assign(cell, { entry, follows: false });
  }
  return row;
}

/** Two tabs can each remove the last row that may go. */
function addMissingRows(cell) {
  while (cell.rows?.length < cell.field.repeat?.min) cell.rows.push(newRow(cell));
}

/** Puts what changed from `known` to `mine` into `stored`. */
function merge(known, mine, stored) {
  if (isSame(known, mine)) return stored;
  if (!(mine instanceof Map) || isSame(known, stored)) return mine;
  const hasSameRows = isDeepStrictEqual([...known.keys()], [...stored.keys()]);
  const rows = new Map(hasSameRows ? mine : [...stored].filter(([id]) => mine.has(id) || !known.has(id)));
  for (const [id, row] of mine) {
    const [knownRow, storedRow] = [known.get(id), stored.get(id)];
    if (knownRow && storedRow)
      rows.set(
        id,
        mapRow(row, (alias) => merge(knownRow[alias], row[alias], storedRow[alias])),
      );
    else if (!knownRow || !isSameRow(knownRow, row)) rows.set(id, row);
  }
  return rows;
}

/** One tab's dealings with `storage.draft`, which is `{lineage, page, answers}`. */
export class Draft {
  isDue = false;
  #storage;
  #form;
  #start;
  /** What this tab held when it last read or wrote, and which draft that was. */
  #known;
  #lineage;
  /** The sensitive cells whose answers this tab asks for again. */
  #awaited;

  constructor(storage, form) {
    this.#storage = storage;
    this.#form = form;
    this.#start = copyOf(form);
    if (storage.draft) restore(form, storage.draft.answers);
    this.#known = copyOf(form);
    cellsOf(form).forEach(addMissingRows);
    this.#lineage = storage.draft?.lineage;
    const wasLeftOut = (cell) => isSensitive(cell) && storage.draft?.answers[cell.field.alias] === true;
    this.#awaited = new Set(form.cells.filter(wasLeftOut));
  }

  /** Emptying a cell whose answer is awaited takes that answer back, also for the other tab. */
  noteChange(cell) {
    if (this.#awaited.delete(cell) && !isGiven(cell)) this.#known[cell.field.alias] = true;
  }

  write(page, isFirstPage) {
    const [stored, mine] = [this.#storage.draft, copyOf(this.#form)];
    const entryFor = (alias) => {
      const isNewToDraft = stored.lineage !== this.#lineage && isSame(stored.answers[alias], this.#start[alias]);
      return isNewToDraft ? mine[alias] : merge(this.#known[alias], mine[alias], stored.answers[alias]);
    };
    const answers = stored ? mapRow(mine, entryFor) : mine;
    this.#lineage = stored?.lineage ?? Symbol('draft');
    this.#known = mine;
    this.isDue = false;
    const isEmpty = isFirstPage && isSameRow(answers, this.#start);
    this.#storage.draft = isEmpty ? undefined : { lineage: this.#lineage, page, answers };
  }

  /** Whether this tab has a sensitive answer here, and no other tab has taken it back since. */
  leavesOut(cell) {
    return isSensitive(cell) && isGiven(cell) && this.#storage.draft?.answers[cell.field.alias] === true;
  }

  clear() {
    this.#storage.draft = undefined;
    this.#known = copyOf(this.#form);
    this.isDue = false;
  }
}
