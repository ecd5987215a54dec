import type { VNode } from 'preact';

const RING = 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14';

/** On a grid of 20, as lines. */
const PATHS = {
  add: 'M10 4v12M4 10h12',
  back: 'M12 5l-5 5 5 5',
  chart: 'M4 16V9M10 16V4M16 16v-5',
  clip: 'M15 9l-5.5 5.5a3.2 3.2 0 0 1-4.5-4.5l6-6a2.1 2.1 0 0 1 3 3l-6 6a1 1 0 0 1-1.5-1.5L11.5 6.5',
  clock: `${RING}M10 6v4l3 2`,
  close: 'M5 5l10 10M15 5 5 15',
  copy: 'M7 7h10v10H7zM13 4V3H3v10h1',
  down: 'M6 8l4 4 4-4',
  download: 'M10 3v10M6 9l4 4 4-4M4 16h12',
  filter: 'M3 5h14M6 10h8M8.5 15h3',
  folder: 'M2.5 5h5l2 2h8v9h-15z',
  form: 'M5 2.5h10v15H5zM8 7h4M8 10h4M8 13h2',
  forward: 'M8 5l5 5-5 5',
  grip: 'M7.5 5h.1M12.5 5h.1M7.5 10h.1M12.5 10h.1M7.5 15h.1M12.5 15h.1',
  inbox: 'M3 11l2-7h10l2 7v5H3zM3 11h4l1 2h4l1-2h4',
  key: 'M13 3a4 4 0 1 0 0 8 4 4 0 0 0 0-8M10 10l-7 7M5 15l2 2',
  logo: 'M6 6.5h8M6 10h8M6 13.5h4',
  mail: 'M3 5h14v10H3zM3 6l7 5 7-5',
  more: 'M4 10h.1M10 10h.1M16 10h.1',
  open: 'M8 4H4v12h12v-4M11 3h6v6M17 3l-8 8',
  problem: 'M10 3l8 14H2zM10 8v4M10 14.5v.1',
  search: 'M9 3a6 6 0 1 0 0 12A6 6 0 0 0 9 3M13.5 13.5 17 17',
  send: 'M17 3 3 9l5.5 2.5L11 17zM17 3l-8.5 8.5',
  user: 'M10 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6M4 17c0-6 12-6 12 0',
  yes: 'M4 10l4 4 8-9',
};

export type IconName = keyof typeof PATHS;

/** With a `label` it is read out. */
export function Icon({ name, label }: { name: IconName; label?: string }): VNode {
  const meaning = label ? ({ role: 'img', 'aria-label': label } as const) : { 'aria-hidden': true };
  return (
    <svg class="qa-icon" data-icon={name} viewBox="0 0 20 20" {...meaning}>
      <path d={PATHS[name]} />
    </svg>
  );
}
