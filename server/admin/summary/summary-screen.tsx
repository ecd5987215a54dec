import type { VNode } from 'preact';
import { get, path } from '../api/client.js';
import type { Counts, FormRecord, Summary } from '../api/types.js';
import { Filters, filterQuery, isNarrowed } from '../entries/filters.js';
import { Empty, Loaded } from '../parts/layout.js';
import { capitalised, entryCount, number } from '../parts/words.js';
import { address } from '../state/address.js';
import { useLoad } from '../state/loading.js';
import { Chart, Columns } from './charts.js';
import { periodsOf, today } from './periods.js';
import { QuestionCharts } from './questions.js';

function OverTime({ summary: { entries, days } }: { summary: Summary }): VNode {
  const { from, to } = address.value.query;
  const { unit, periods } = periodsOf(days, from, to ?? today());
  const table = [
    [unit === 'week' ? 'Week from' : capitalised(unit), 'Entries'],
    ...periods.map(([name, count]) => [name, number(count)]),
  ];
  return (
    <Chart title="Entries over time" about={`${entryCount(entries)}, by ${unit}`} table={table} isWide>
      <Columns figures={periods} />
    </Chart>
  );
}

export function SummaryScreen({ form: { alias } }: { form: FormRecord }): VNode {
  const query = { ...filterQuery(), utcOffset: -new Date().getTimezoneOffset() };
  const loaded = useLoad((signal) => get<Summary>(path`/forms/${alias}/summary`, query, signal), [query]);
  const counts = useLoad((signal) => get<Counts>('/entries/counts', { form: alias }, signal));
  function content(summary: Summary): VNode {
    if (summary.entries > 0)
      return (
        <div class="qa-charts" aria-busy={loaded.isBusy}>
          <OverTime summary={summary} />
          <QuestionCharts questions={summary.questions} />
        </div>
      );
    if (isNarrowed()) return <Empty icon="search" title="No entry matches" />;
    return (
      <Empty icon="chart" title="Nothing to sum up yet">
        With the first entry, you get a chart for each choice, rating, matrix and number.
      </Empty>
    );
  }
  return (
    <>
      {(isNarrowed() || loaded.data?.entries !== 0 || Boolean(counts.data?.entries)) && (
        <Filters counts={counts.data} />
      )}
      <Loaded from={loaded}>{content}</Loaded>
    </>
  );
}
