import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Json, Tree } from '../library.js';
import { Badge } from '../parts/layout.js';
import { counted } from '../parts/words.js';
import { changesBetween } from './changes.js';

const MOST = 100;
const TONES = { Added: 'good', Removed: 'bad', Changed: 'accent', Moved: undefined } as const;

/** With no `before`, `after` is the first version. */
export function ChangeList({ before, after }: { before: Json | undefined; after: Json }): VNode {
  const changes = useMemo(() => before && changesBetween(before, after), [before, after]);
  if (!changes) {
    const { nodes, pages } = new Tree(after);
    return (
      <p class="qa-soft">
        The first version, with {counted(nodes.length - pages.length, 'field')} on {counted(pages.length, 'page')}.
      </p>
    );
  }
  if (changes.length === 0) return <p class="qa-soft">Nothing that a visitor or a workflow would notice.</p>;
  return (
    <ul class="qa-changes">
      {changes.slice(0, MOST).map(({ verb, what, details }, at) => (
        <li key={at}>
          <Badge tone={TONES[verb]}>{verb}</Badge>
          <div>
            {what}
            {details.map((words) => (
              <p key={words} class="qa-help">
                {words}
              </p>
            ))}
          </div>
        </li>
      ))}
      {changes.length > MOST && <li class="qa-soft">And {counted(changes.length - MOST, 'other change')}.</li>}
    </ul>
  );
}
