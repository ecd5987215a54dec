import type { VNode } from 'preact';
import { LinkButton } from '../parts/buttons.js';
import { Heading, Page } from '../parts/layout.js';
import { hrefOf } from '../state/address.js';

export function Missing({ title = 'Not found', about }: { title?: string; about: string }): VNode {
  return (
    <Page isNarrow>
      <Heading title={title} about={about} />
      <div class="qa-row">
        <LinkButton href={hrefOf([])}>Go to the forms</LinkButton>
      </div>
    </Page>
  );
}

export const NO_SCREEN = <Missing about="There is nothing at this address." />;
export const NOT_FOR_READERS = (
  <Missing title="For administrators" about="You can read entries, but not change anything. Ask an administrator." />
);
