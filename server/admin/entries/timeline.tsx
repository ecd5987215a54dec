import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isAdministrator } from '../api/client.js';
import type { Event, EventType } from '../api/types.js';
import { Form, TextField } from '../parts/fields.js';
import { Card } from '../parts/layout.js';
import { fullTime } from '../parts/words.js';
import { useUnsaved } from '../state/address.js';

export const SPAM_REASONS: Record<string, string> = {
  honeypot: 'It filled in a field that only robots see.',
  tooFast: 'It was sent within two seconds.',
  captcha: 'It did not pass the captcha.',
  staff: 'Somebody marked it as spam.',
};

const became =
  (what: string) =>
  ({ detail }: Event): [string] => [detail ? `${what}: ${detail}` : `${what}: none`];
const delivery =
  (verb: string) =>
  (event: Event): [string, string] => [event.delivery ? `${verb}: ${event.delivery}` : verb, event.detail];

/** A headline, and perhaps more. */
const WORDS: Record<EventType, (event: Event) => [string, string?]> = {
  received: ({ detail }) => [`Received, for ${detail.toLowerCase()}`],
  note: ({ detail }) => ['Note', detail],
  spam: ({ detail, author }) => ['Moved to spam', author ? undefined : SPAM_REASONS[detail]],
  notSpam: () => ['Restored from spam'],
  rule: ({ detail }) => [`The rule “${detail}” matched`],
  status: became('Status'),
  priority: became('Priority'),
  category: became('Category'),
  assignee: ({ detail }) => [detail ? `Assigned to ${detail}` : 'No longer assigned'],
  tags: became('Tags'),
  lists: became('Review lists'),
  thankYou: ({ detail }) => ['The visitor was shown a rule’s thank-you', detail],
  notify: ({ detail }) => [`The rule “${detail}” notifies your team`],
  skipped: delivery('Skipped'),
  filtered: delivery('Filtered out'),
  delivered: delivery('Delivered'),
  retrying: delivery('Failed, to be tried again'),
  failed: delivery('Failed'),
  requeued: delivery('Tried again'),
  cancelled: delivery('Cancelled'),
};

export function Events({ events }: { events: Event[] }): VNode {
  return (
    <ol class="qa-timeline">
      {events.map((event, at) => {
        const [headline, more] = WORDS[event.type](event);
        return (
          <li key={at} data-type={event.type}>
            <p>{headline}</p>
            {more && (
              <p class="qa-timeline-more" dir="auto">
                {more}
              </p>
            )}
            <p class="qa-help">{[event.author, fullTime(event.atUtc)].filter(Boolean).join(', ')}</p>
          </li>
        );
      })}
    </ol>
  );
}

export function Timeline({ events, onNote }: { events: Event[]; onNote(note: string): Promise<void> }): VNode {
  const [note, setNote] = useState('');
  useUnsaved(note.trim() !== '');
  return (
    <Card title="Timeline">
      <Events events={events} />
      {isAdministrator() && (
        <Form action="Add note" look="plain" onSubmit={() => onNote(note).then(() => setNote(''))}>
          <TextField label="A note for your team" rows={2} value={note} onInput={setNote} maxLength={10_000} required />
        </Form>
      )}
    </Card>
  );
}
