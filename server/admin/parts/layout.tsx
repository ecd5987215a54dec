import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Loading } from '../state/loading.js';
import { Button } from './buttons.js';
import { Icon, type IconName } from './icon.js';
import { fullTime, shortTime } from './words.js';

export type Tone = 'good' | 'warning' | 'bad' | 'accent';

export function useTitle(title: string): void {
  useLayoutEffect(() => void (document.title = `${title} · Quire`), [title]);
}

/** The heading of a screen, and what can be done on it. */
export function Heading({
  title,
  about,
  tabTitle = title,
  children,
}: {
  title: string;
  /** A browser remembers this one. */
  tabTitle?: string;
  about?: string;
  children?: ComponentChildren;
}): VNode {
  useTitle(tabTitle);
  return (
    <div class="qa-heading">
      <div>
        <h1>
          <bdi>{title}</bdi>
        </h1>
        {about && <p class="qa-soft">{about}</p>}
      </div>
      <div class="qa-row">{children}</div>
    </div>
  );
}

export function Page({ isNarrow, children }: { isNarrow?: boolean; children: ComponentChildren }): VNode {
  return (
    <div class="qa-page qa-text" data-narrow={isNarrow}>
      {children}
    </div>
  );
}

export function Card({
  title,
  about,
  beside,
  children,
}: {
  title: string;
  about?: ComponentChildren;
  beside?: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  const id = useId();
  return (
    <div class="qa-card qa-stack" role="group" aria-labelledby={id}>
      <div class="qa-heading">
        <div>
          <h2 id={id} dir="auto">
            {title}
          </h2>
          {about && <p class="qa-soft">{about}</p>}
        </div>
        {beside}
      </div>
      {children}
    </div>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ComponentChildren }): VNode {
  return (
    <span class="qa-badge" data-tone={tone} dir="auto">
      {children}
    </span>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <div class="qa-notice" data-tone={tone}>
      <Icon name={tone === 'good' ? 'yes' : 'problem'} />
      <div>{children}</div>
    </div>
  );
}

export function Empty({
  icon,
  title,
  action,
  children,
}: {
  icon: IconName;
  title: string;
  action?: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  return (
    <div class="qa-empty">
      <Icon name={icon} />
      <h2>{title}</h2>
      {children && <p class="qa-soft">{children}</p>}
      {action && <div class="qa-row">{action}</div>}
    </div>
  );
}

export function When({ time }: { time: string }): VNode {
  return (
    <time dateTime={time} title={fullTime(time)}>
      {shortTime(time)}
    </time>
  );
}

export type Tab = [href: string, words: ComponentChildren, isCurrent: boolean];

export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): VNode {
  const row = useRef<HTMLElement>(null);
  // On a phone, a long row scrolls.
  useLayoutEffect(() => {
    const [all, current] = [row.current, row.current?.querySelector('[aria-current]')];
    if (all && current) all.scrollLeft += current.getBoundingClientRect().left - innerWidth / 3;
  }, [tabs.findIndex(([, , isCurrent]) => isCurrent)]);
  return (
    <nav ref={row} class="qa-tabs" aria-label={label}>
      {tabs.map(([href, words, isCurrent], at) => (
        <a key={at} href={href} aria-current={isCurrent ? 'page' : undefined}>
          {words}
        </a>
      ))}
    </nav>
  );
}

/** What was loaded, or that it is on its way, or why it did not come. */
export function Loaded<Data>({
  from,
  children,
}: {
  from: Loading<Data>;
  children: (data: Data) => ComponentChildren;
}): VNode {
  return (
    <>
      {from.error && (
        <div role="alert">
          <Notice tone="bad">
            <span>{from.error.message}</span> <Button onPress={from.reload}>Try again</Button>
          </Notice>
        </div>
      )}
      {from.data === undefined ? !from.error && <p class="qa-loading">Loading…</p> : children(from.data)}
    </>
  );
}
