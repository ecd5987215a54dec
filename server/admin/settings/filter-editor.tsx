// A destination's filter, as rows of comparisons. One that is more than that is kept as it is.

import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  FITTING,
  type Json,
  type JsonObject,
  isObject,
  operandOf,
  operatorName,
  operatorWords,
  textOf,
} from '../library.js';
import { Button } from '../parts/buttons.js';
import { type Choices, SelectField, TextField } from '../parts/fields.js';

const OPERATORS: Choices = [...FITTING.unknown, 'domain_equals']
  .filter((name) => name !== 'between')
  .map((name) => [name, operatorWords(name)]);
const LOGICS: Choices = [
  ['all', 'All of these hold'],
  ['any', 'Any of these holds'],
];

const isPlain = (part: Json): part is JsonObject =>
  isObject(part) &&
  'field' in part &&
  Object.entries(part).every(([key, value]) => ['field', 'op', 'value'].includes(key) && typeof value !== 'object');

function rowsOf(filter: Json): [logic: string, rows: JsonObject[]] | undefined {
  if (filter === null) return ['all', []];
  if (isPlain(filter)) return ['all', [filter]];
  const [[logic = '', parts] = [], other] = isObject(filter) ? Object.entries(filter) : [];
  return !other && ['all', 'any'].includes(logic) && Array.isArray(parts) && parts.every(isPlain)
    ? [logic, parts]
    : undefined;
}

/** `aliases` are offered as the questions. */
export function FilterEditor({
  filter,
  aliases,
  onChange,
}: {
  filter: Json;
  aliases: string[];
  onChange(filter: Json): void;
}): VNode {
  const [[logic, rows] = [], [added, setAdded], list] = [
    rowsOf(filter),
    useState(0),
    useRef<HTMLFieldSetElement>(null),
  ];
  useLayoutEffect(() => {
    if (added > 0) [...(list.current?.querySelectorAll<HTMLElement>('input[list]') ?? [])].at(-1)?.focus();
  }, [added]);
  if (!logic || !rows)
    return (
      <div class="qa-field">
        <b>Send only when</b>
        <code>{JSON.stringify(filter)}</code>
        <div class="qa-row">
          <Button onPress={() => onChange(null)}>Remove this filter</Button>
        </div>
      </div>
    );
  const write = (changed: JsonObject[], chosen = logic): void =>
    onChange(changed.length > 0 ? { [chosen]: changed } : null);
  const add = (): void => {
    write([...rows, { field: '', op: 'equals', value: '' }]);
    setAdded(added + 1);
  };
  return (
    <fieldset ref={list} class="qa-stack">
      <legend>Send only when</legend>
      {rows.length > 0 && (
        <p class="qa-help">Name a question by its alias, which the builder shows in the field’s settings.</p>
      )}
      {rows.length > 1 && (
        <SelectField label="Match" value={logic} choices={LOGICS} onChoose={(chosen) => write(rows, chosen)} />
      )}
      {rows.map((row, at) => {
        const [change, operator] = [
          (key: string) => (text: string) => write(rows.with(at, { ...row, [key]: text })),
          operatorName(textOf(row['op'])),
        ];
        const choose = (op: string): void =>
          write(
            rows.with(at, {
              field: row['field'] ?? '',
              op,
              ...(operandOf(op) !== 'Nothing' && { value: row['value'] ?? '' }),
            }),
          );
        return (
          <div key={at} class="qa-comparison" role="group" aria-label={`Condition ${at + 1}`}>
            <TextField
              label="Question"
              value={textOf(row['field'])}
              suggestions={aliases}
              onInput={change('field')}
              required
            />
            <SelectField label="Test" value={operator} choices={OPERATORS} onChoose={choose} />
            {operandOf(operator) === 'Nothing' ? (
              <span />
            ) : (
              <TextField label="Value" value={textOf(row['value'])} onInput={change('value')} required />
            )}
            <Button
              look="bare"
              icon="close"
              label={`Remove condition ${at + 1}`}
              onPress={() => write(rows.toSpliced(at, 1))}
            />
          </div>
        );
      })}
      <div class="qa-row">
        <Button look="bare" icon="add" onPress={add}>
          Add a condition
        </Button>
      </div>
    </fieldset>
  );
}
