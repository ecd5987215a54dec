import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from '../parts/icon.js';

/** One of a list of users, tokens, templates or destinations. */
export function Row({
  icon,
  name,
  about,
  children,
}: {
  icon: IconName;
  name: ComponentChildren;
  about: string;
  children: ComponentChildren;
}): VNode {
  return (
    <li class="qa-item">
      <Icon name={icon} />
      <div class="qa-item-name">
        <b dir="auto">{name}</b>
        <span class="qa-help">{about}</span>
      </div>
      <div class="qa-row">{children}</div>
    </li>
  );
}
