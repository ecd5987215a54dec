// The chart that suits each kind of question.

import type { VNode } from 'preact';
import type { Bin, QuestionSummary, Spread } from '../api/types.js';
import { counted, number, percent } from '../parts/words.js';
import { Bars, Chart, Columns, type Figure, Shades } from './charts.js';

interface Of {
  question: QuestionSummary;
}

/** A label may have a token for an answer, which stands for many here. */
const plain = (label: string): string => label.replace(/\{[^{}]*\}/g, '…');
const titleOf = (labels: string[]): string => labels.map(plain).join(' › ');
const answers = (count: number): string => counted(count, 'answer');
const shares = (heading: string, figures: Figure[], whole: number): string[][] => [
  [heading, 'Answers', 'Share'],
  ...figures.map(([label, count]) => [label, number(count), percent(count, whole)]),
];

function Choices({ question: { label, within, answered, choices, others } }: Of): VNode {
  const hasOwn = choices.some(({ listed }) => listed);
  const figures = choices.map((it): Figure => [
    it.listed || !hasOwn ? plain(it.label) : `Other: ${it.label}`,
    it.count,
  ]);
  if (others > 0) figures.push(['All other answers', others]);
  // Of a long list, such as countries, the chart shows the commonest.
  const bars = figures.length > 12 ? figures.filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]) : figures;
  return (
    <Chart title={titleOf([...within, label])} about={answers(answered)} table={shares('Answer', figures, answered)}>
      <Bars bars={bars} whole={answered} />
    </Chart>
  );
}

function Ranking({ question: { label, within, answered, choices } }: Of): VNode {
  const ranked = [...choices].sort((a, b) => (a.meanPlace ?? Infinity) - (b.meanPlace ?? Infinity) || 0);
  const table = [
    ['Option', 'Average place', 'Times ranked'],
    ...ranked.map((it) => [it.label, it.meanPlace ? number(it.meanPlace) : '', number(it.count)]),
  ];
  return (
    <Chart title={titleOf([...within, label])} about={`${answers(answered)}, by average place`} table={table}>
      <Bars
        whole={choices.length}
        bars={ranked.map(({ label: name, meanPlace }) =>
          meanPlace ? [name, choices.length + 1 - meanPlace, number(meanPlace)] : [name, 0, 'Not ranked'],
        )}
      />
    </Chart>
  );
}

/** For a scale of 0 to 10: the share of 9 and 10, less that of 0 to 6. */
function promoterScore({ choices, answered }: QuestionSummary): string {
  const points = choices.map(({ value }) => Number(value));
  if (points.length !== 11 || Math.min(...points) !== 0 || Math.max(...points) !== 10) return '';
  const among = (low: number, high: number): number =>
    choices
      .filter(({ value }) => Number(value) >= low && Number(value) <= high)
      .reduce((sum, { count }) => sum + count, 0);
  return `, net promoter score ${Math.round((100 * (among(9, 10) - among(0, 6))) / answered)}`;
}

function Rating({ question }: Of): VNode {
  const { label, within, answered } = question;
  const choices = [...question.choices].sort((a, b) => Number(a.value) - Number(b.value));
  const sum = choices.reduce((total, { value, count }) => total + Number(value) * count, 0);
  if (Number.isNaN(sum)) return <Choices question={question} />;
  const figures = choices.map((it): Figure => [it.label, it.count]);
  return (
    <Chart
      title={titleOf([...within, label])}
      about={
        answered ? `${answers(answered)}. Average ${number(sum / answered)}${promoterScore(question)}` : answers(0)
      }
      table={shares('Rating', figures, answered)}
    >
      {figures.some(([name]) => name.length > 6) ? (
        <Bars bars={figures} whole={answered} />
      ) : (
        <Columns figures={figures} />
      )}
    </Chart>
  );
}

const exact = (value: number): string => (value % 1 === 0 ? number(value) : String(value));
const binName = ({ from, to }: Bin): string => (from === to ? exact(from) : `${exact(from)} to under ${exact(to)}`);

function Numbers({ question: { label, within, answered }, spread }: Of & { spread: Spread }): VNode {
  const { min, max, mean, median, rounded, bins } = spread;
  const figures = bins.map((bin): Figure => [binName(bin), bin.count]);
  const about = `${answers(answered)}. Average ${number(mean)}, median ${rounded ? 'about ' : ''}${number(median)}, from ${number(min)} to ${number(max)}`;
  return (
    <Chart title={titleOf([...within, label])} about={about} table={shares('Number', figures, answered)}>
      <Columns figures={figures} />
    </Chart>
  );
}

function Matrix({ questions }: { questions: QuestionSummary[] }): VNode {
  const columns = new Map(questions.flatMap(({ choices }) => choices.map((it) => [it.value, plain(it.label)])));
  const rows = questions.map(({ label, choices, answered }) => {
    const counts = new Map(choices.map((it) => [it.value, it.count]));
    return { label: plain(label), whole: answered, counts: [...columns.keys()].map((value) => counts.get(value) ?? 0) };
  });
  const table = [
    ['Question', ...columns.values(), 'Answers'],
    ...rows.map(({ label, counts, whole }) => [label, ...[...counts, whole].map(number)]),
  ];
  return (
    <Chart
      title={titleOf(questions[0]?.within ?? [])}
      about={answers(Math.max(...rows.map(({ whole }) => whole)))}
      table={table}
      isWide
    >
      <Shades columns={[...columns.values()]} rows={rows} />
    </Chart>
  );
}

function chartOf(group: QuestionSummary[]): VNode | undefined {
  const [question] = group;
  if (!question) return undefined;
  const key = `${question.type} ${question.name}`;
  if (question.type === 'matrix-question') return <Matrix key={key} questions={group} />;
  if (question.numbers) return <Numbers key={key} question={question} spread={question.numbers} />;
  if (question.type === 'rating') return <Rating key={key} question={question} />;
  return question.type === 'ranking' ? (
    <Ranking key={key} question={question} />
  ) : (
    <Choices key={key} question={question} />
  );
}

export function QuestionCharts({ questions }: { questions: QuestionSummary[] }): VNode {
  const groups = new Map<unknown, QuestionSummary[]>();
  for (const question of questions) {
    const key = question.type === 'matrix-question' ? question.parent : question;
    groups.set(key, [...(groups.get(key) ?? []), question]);
  }
  return <>{[...groups.values()].map(chartOf)}</>;
}
