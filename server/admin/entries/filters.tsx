// The filters of the inbox and the summary, which live in the address.

import type { VNode } from 'preact';
import { type Query, session } from '../api/client.js';
import type { Counts } from '../api/types.js';
import { Button } from '../parts/buttons.js';
import { type Choices, SelectField, TextField } from '../parts/fields.js';
import { capitalised, number } from '../parts/words.js';
import { address, changeQuery } from '../state/address.js';
import { useDirectory } from '../state/directory.js';

const BY_NAME = {
  status: 'statuses',
  priority: 'priorities',
  category: 'categories',
  tag: 'tags',
  list: 'lists',
} as const;
const FILTERS = [...Object.keys(BY_NAME), 'assigneeId', 'from', 'to'];

/** The moment at which a day begins in the user's time zone, or one that is `later` days on. */
function startOf(day: string | undefined, later = 0): string | undefined {
  const date = new Date(`${day}T00:00`);
  date.setDate(date.getDate() + later);
  return date.getFullYear() >= 1970 && date.getFullYear() < 9999 ? date.toISOString() : undefined;
}

export const filterCount = (): number => FILTERS.filter((name) => address.value.query[name]).length;
export const isNarrowed = (): boolean => filterCount() > 0 || Boolean(address.value.query['q']);

/** As the API takes them. */
export function filterQuery(): Query {
  const { q, spam, status, priority, category, tag, list, assigneeId, from, to } = address.value.query;
  return {
    q,
    spam: spam && true,
    status,
    priority,
    category,
    tag,
    list,
    assigneeId,
    from: startOf(from),
    before: startOf(to, 1),
  };
}

export const clearFilters = (): void =>
  changeQuery(Object.fromEntries([...FILTERS, 'q', 'after'].map((name) => [name, undefined])));

/** `counts` are of all entries, so that every name is offered. */
export function Filters({ counts, id }: { counts: Counts | undefined; id?: string }): VNode {
  const [{ users }, { query }] = [useDirectory(), address.value];
  const bound = (name: string): { value: string; onChoose(value: string): void } => ({
    value: query[name] ?? '',
    onChoose: (value) => changeQuery({ [name]: value, after: undefined }),
  });
  const assignees: Choices = users.map(({ id: userId, name }) => [
    userId,
    userId === session.value.caller?.userId ? `${name} (you)` : name,
  ]);
  return (
    <div class="qa-filters" id={id} role="group" aria-label="Filters">
      {Object.entries(BY_NAME).map(([name, key]) => {
        const choices: Choices = Object.entries(counts?.[key] ?? {}).map(([value, count]) => [
          value,
          `${value} (${number(count)})`,
        ]);
        const isOffered = name === 'status' || choices.length > 0 || query[name];
        return (
          isOffered && (
            <SelectField key={name} label={capitalised(name)} choices={[['', 'Any'], ...choices]} {...bound(name)} />
          )
        );
      })}
      <SelectField
        label="Assigned to"
        choices={[['', 'Anyone'], ['none', 'Nobody'], ...assignees]}
        {...bound('assigneeId')}
      />
      <TextField
        label="From"
        type="date"
        max="9998-12-31"
        value={bound('from').value}
        onInput={bound('from').onChoose}
      />
      <TextField label="To" type="date" max="9998-12-31" value={bound('to').value} onInput={bound('to').onChoose} />
      {isNarrowed() && (
        <Button look="bare" icon="close" onPress={clearFilters}>
          Clear
        </Button>
      )}
    </div>
  );
}
