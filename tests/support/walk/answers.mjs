// The model's answers: what is active, what hiding forgets, and what `setValues` does.

import { isDeepStrictEqual as isEqual } from 'node:util';
import { isChoice, isList, isNested, optionsOf } from '../field-samples.mjs';
import { behaviourOf, cellsOf, isBlank, makeRow, newRow, restart, takesEntry, valuesOf } from './cells.mjs';
import { answerTo, carriedTo, holds, summedBy } from './conditions.mjs';

function hasValues(row, values) {
  return row.cells.every((cell) => {
    const value = values[cell.field.alias] ?? null;
    if (!cell.isActive) return true;
    if (!cell.rows) return !takesEntry(cell) || isEqual(cell.value, value);
    if (isNested(cell.field)) return value !== null && hasValues(cell.rows[0], value);
    return cell.rows.length === (value?.length ?? 0) && cell.rows.every((inner, at) => hasValues(inner, value[at]));
  });
}

/** Of the places where rows can have gone or come, the last one that leaves most answers as they are. */
function likeliestGap(rows, wanted) {
  const paired = Math.min(rows.length, wanted.length);
  const isAlike = (cell, values) =>
    takesEntry(cell) && (cell.value === false || !isBlank(cell.value)) && isEqual(cell.value, values[cell.field.alias]);
  const likeness = (at) => rows.at(at).cells.filter((cell) => cell.isActive && isAlike(cell, wanted.at(at))).length;
  const positions = Array.from({ length: paired }, (_, at) => at);
  const score = (gap) => positions.reduce((sum, at) => sum + likeness(at < gap ? at : at - paired), 0);
  return positions.reduceRight((best, gap) => (score(gap) > score(best) ? gap : best), paired);
}

function offeredBy(cell) {
  const carried = carriedTo(cell);
  const isOwn = ({ value, visibleWhen }) => holds(visibleWhen, cell.row) && !carried.some((it) => it.value === value);
  return [...carried, ...optionsOf(cell.field).filter(isOwn)];
}

export class Answers {
  /** The host has given a value that its field cannot show. */
  hasWarned = false;
  #keepsHidden;
  #onChange;
  #hiddenSinceCommit = new Set();

  /** `onChange` hears of each cell whose entry or rows change. */
  constructor(schema, starting, onChange = () => {}) {
    const pages = schema.pages.map((page) => ({ ...page, type: 'group', alias: page.id }));
    this.form = makeRow(pages, { starting });
    this.#keepsHidden = schema.settings.keepHiddenAnswers;
    this.#onChange = onChange;
  }

  cells = () => cellsOf(this.form);
  values = () => valuesOf(this.form);
  named = (alias) => this.form.cells.find(({ field }) => field.alias === alias);

  /** One pass is enough, since nothing depends on a later field. */
  refresh() {
    for (const cell of this.cells()) {
      const { field, row, parent, isActive: wasActive } = cell;
      cell.isActive = (parent?.isActive ?? true) && holds(field.visibleWhen, row);
      if (wasActive && !cell.isActive) this.#hiddenSinceCommit.add(cell);
      cell.isLocked =
        cell.isActive && Boolean(parent?.isLocked || (field.readOnlyWhen && holds(field.readOnlyWhen, row)));
      if (cell.follows && cell.isActive) cell.entry = answerTo('lead', row) ?? null;
      if (isChoice(field) || field.type === 'rating') cell.offered = offeredBy(cell);
      if (field.formula) cell.summed = summedBy(field.formula, row);
      cell.value = behaviourOf(cell).read?.(cell);
    }
  }

  /** Returns whether an answer was forgotten. */
  commit() {
    const hidden = [...this.#hiddenSinceCommit].filter((cell) => !cell.isActive && !this.#keepsHidden);
    const held = () => this.cells().map(({ entry, rows }) => entry ?? rows?.map(({ id }) => id));
    const before = held();
    this.#hiddenSinceCommit.clear();
    hidden.forEach(restart);
    this.refresh();
    return !isEqual(before, held());
  }

  setEntry(cell, entry) {
    cell.follows = false;
    if (isEqual(cell.entry, entry)) return;
    cell.entry = entry;
    this.#onChange(cell);
  }

  setRows(group, rows) {
    if (rows.length === group.rows.length && rows.every((row, at) => row === group.rows[at])) return;
    group.rows = rows;
    this.#onChange(group);
  }

  setValue(cell, value) {
    if (isNested(cell.field) && value === null) return cell.rows[0].cells.forEach((it) => this.setValue(it, null));
    if (isNested(cell.field)) return void this.#fill(cell.rows[0], value);
    if (cell.rows) return this.#setRowValues(cell, value);
    if (!takesEntry(cell) || isEqual(value ?? (isList(cell.field) ? [] : null), cell.value)) return;
    if (cell.field.default?.expr && cell.field.readOnly) return;
    const entry = behaviourOf(cell).entryFor(value, cell);
    if (entry === undefined) this.hasWarned = true;
    else this.setEntry(cell, entry);
  }

  /** The same rows in another order move. Others are matched by their values at both ends of the list, and by position between. */
  #setRowValues(group, given) {
    const { min } = group.field.repeat;
    const length = Math.max(given?.length ?? min ?? 1, min ?? 0);
    const wanted = Array.from({ length }, (_, at) => given?.[at] ?? {});
    const unclaimed = [...group.rows];
    const claim = (values) => {
      const at = unclaimed.findIndex((row) => hasValues(row, values));
      return at < 0 ? undefined : unclaimed.splice(at, 1)[0];
    };
    const reordered = wanted.map(claim);
    if (!unclaimed.length && reordered.every(Boolean)) this.setRows(group, reordered);
    const [present, first, last] = [[...group.rows], [], []];
    const agreeAt = (at) => present.length && wanted.length && hasValues(present.at(at), wanted.at(at));
    while (agreeAt(0)) first.push(this.#fill(present.shift(), wanted.shift()));
    while (agreeAt(-1)) last.unshift(this.#fill(present.pop(), wanted.pop()));
    const gap = likeliestGap(present, wanted);
    const added = Array.from({ length: Math.max(wanted.length - present.length, 0) });
    present.splice(gap, Math.max(present.length - wanted.length, 0), ...added);
    const between = wanted.map((values, at) => this.#fill(present[at] ?? newRow(group), values));
    this.setRows(group, [...first, ...between, ...last]);
  }

  #follow(cell) {
    if (cell.follows) return;
    cell.follows = true;
    this.#onChange(cell);
  }

  #fill(row, values) {
    for (const cell of row.cells) {
      const { alias, default: byDefault = null } = cell.field;
      // The values leave out a hidden cell, so its absence says nothing, unless its whole row is hidden.
      const isReset = cell.isActive || !row.group.isActive;
      if (alias in values) this.setValue(cell, values[alias]);
      else if (isReset && byDefault?.expr) this.#follow(cell);
      else if (isReset) this.setValue(cell, byDefault ?? (isNested(cell.field) ? {} : null));
    }
    return row;
  }
}
