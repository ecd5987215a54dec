// Each chart is a picture of a table, and can be turned into it.

import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../parts/buttons.js';
import { Card } from '../parts/layout.js';
import { number, percent } from '../parts/words.js';

export type Figure = [label: string, count: number];

const MOST_BARS = 20;

interface ChartProps {
  title: string;
  about: string;
  /** The first row has the headings, and the first cell of each row its name. */
  table: string[][];
  isWide?: boolean;
  children: ComponentChildren;
}

export function Chart({ title, about, table: [headings = [], ...rows], isWide, children }: ChartProps): VNode {
  const [isTable, setTable] = useState(false);
  const other = isTable ? 'Chart' : 'Table';
  const toggle = (
    <Button look="bare" label={`${other} of ${title}`} onPress={() => setTable(!isTable)}>
      {other}
    </Button>
  );
  return (
    <div class="qa-chart" data-wide={isWide}>
      <Card title={title} about={about} beside={toggle}>
        {isTable ? (
          <div class="qa-scroll" tabIndex={0} role="group" aria-label={`Figures of ${title}`}>
            <table class="qa-table" data-figures>
              <thead>
                <tr>
                  {headings.map((heading, at) => (
                    <th key={at} scope="col">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map(([name, ...cells], row) => (
                  <tr key={row}>
                    <th scope="row">
                      <bdi>{name}</bdi>
                    </th>
                    {cells.map((cell, at) => (
                      <td key={at}>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        ) : (
          children
        )}
      </Card>
    </div>
  );
}

/** Each bar is a share of `whole`. `note` replaces the count and the share. */
export function Bars({ bars, whole }: { bars: [...Figure, note?: string][]; whole: number }): VNode {
  return (
    <ul class="qa-bars">
      {bars.slice(0, MOST_BARS).map(([label, count, note], at) => (
        <li key={at}>
          <bdi>{label}</bdi>
          <span class="qa-soft">{note ?? `${number(count)} · ${percent(count, whole)}`}</span>
          <span class="qa-track">
            <span style={{ width: `${whole && Math.min(100, (100 * count) / whole)}%` }} />
          </span>
        </li>
      ))}
      {bars.length > MOST_BARS && <li class="qa-help">The table has {number(bars.length - MOST_BARS)} more.</li>}
    </ul>
  );
}

/** With few columns each has its figure and label. With many, the two ends are labelled. */
export function Columns({ figures }: { figures: Figure[] }): VNode {
  const highest = figures.reduce((most, figure) => (figure[1] > most[1] ? figure : most), ['', 0]);
  const isDense = figures.length > 13;
  const [first, last] = [figures[0]?.[0], figures.at(-1)?.[0]];
  return (
    <div
      class="qa-plot"
      data-dense={isDense || undefined}
      role="img"
      aria-label={`From ${first} to ${last}. The most is ${number(highest[1])}, at ${highest[0]}.`}
    >
      <div class="qa-plot-columns">
        {figures.map(([label, count], at) => (
          <div key={at} title={`${label}: ${number(count)}`} data-highest={label === highest[0] || undefined}>
            <span style={{ height: `${count && Math.max(1, (100 * count) / highest[1])}%` }}>
              {count > 0 && <i>{number(count)}</i>}
            </span>
          </div>
        ))}
      </div>
      <div class="qa-plot-labels">
        {(isDense || figures.some(([label]) => label.length > 6)
          ? [...new Set([first, last])]
          : figures.map(([label]) => label)
        ).map((label, at, all) => (
          <span key={at} data-each={all.length === figures.length || undefined}>
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}

/** Rows that share their options: the darker a cell, the larger its share of its row. */
export function Shades({
  columns,
  rows,
}: {
  columns: string[];
  rows: { label: string; counts: number[]; whole: number }[];
}): VNode {
  return (
    <div class="qa-scroll" tabIndex={0} role="group" aria-label="Shares of each row">
      <table class="qa-shades">
        <thead>
          <tr>
            <td />
            {columns.map((label, at) => (
              <th key={at} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, counts, whole }, row) => (
            <tr key={row}>
              <th scope="row">
                {label} <span class="qa-help">({number(whole)})</span>
              </th>
              {counts.map((count, at) => (
                <td key={at} data-shade={whole && Math.min(5, Math.ceil((7 * count) / whole))}>
                  {whole > 0 ? percent(count, whole) : '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
