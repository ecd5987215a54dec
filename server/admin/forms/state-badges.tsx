import type { VNode } from 'preact';
import type { FormRecord } from '../api/types.js';
import { Badge } from '../parts/layout.js';

export function StateBadges({ form: { archived, revision, hasDraft } }: { form: FormRecord }): VNode {
  if (archived) return <Badge>Archived</Badge>;
  if (revision === 0) return <Badge>Draft</Badge>;
  return (
    <>
      <Badge tone="good">Published</Badge>
      {hasDraft && <Badge tone="warning">Unpublished changes</Badge>}
    </>
  );
}
