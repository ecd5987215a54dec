// Why each rule did or did not match.

import type { ComponentChildren, VNode } from 'preact';
import { get, path } from '../api/client.js';
import type { EntryDetail, ReadQuestion, Reasons as Explained } from '../api/types.js';
import {
  type ComparisonTrace,
  type Json,
  type RuleTrace,
  type Trace,
  isObject,
  listedItems,
  operandOf,
  operatorName,
  operatorWords,
  shortened,
  textOf,
} from '../library.js';
import { Icon } from '../parts/icon.js';
import { Badge, Card, Loaded } from '../parts/layout.js';
import { useLoad } from '../state/loading.js';

type Questions = Map<string, ReadQuestion>;

const KINDS: Record<string, 'tick' | 'list' | undefined> = {
  checkbox: 'tick',
  consent: 'tick',
  checkboxList: 'list',
  ranking: 'list',
};

const questionOf = (questions: Questions, name: string): ReadQuestion | undefined =>
  questions.get(name.replace(/^(answers|responses)\./, ''));

function valueWords(value: Json, question: ReadQuestion | undefined): string {
  if (Array.isArray(value)) return value.map((item) => valueWords(item, question)).join(', ') || 'nothing';
  if (value === null) return 'nothing';
  if (isObject(value)) return shortened(JSON.stringify(value), 200);
  if (typeof value === 'boolean' && KINDS[question?.type ?? '']) return value ? 'ticked' : 'not ticked';
  const label = new Map(Object.entries(question?.options ?? {})).get(String(value));
  return label !== undefined || typeof value === 'string'
    ? `“${shortened(label ?? String(value), 200)}”`
    : String(value);
}

function Comparison({ trace, questions }: { trace: ComparisonTrace; questions: Questions }): VNode {
  const title = (name: string): string => questionOf(questions, name)?.label ?? name;
  if (trace.answers) {
    const read = Object.entries(trace.answers).map(
      ([name, value]) => `${title(name)}: ${valueWords(value, questionOf(questions, name))}.`,
    );
    return (
      <>
        <code>{trace.field}</code>
        <p class="qa-help">{read.join(' ')}</p>
      </>
    );
  }
  const [question, operator] = [questionOf(questions, trace.field), operatorName(trace.op)];
  let operand = operandOf(operator) === 'Nothing' ? '' : valueWords(trace.expected, question);
  if (operator === 'between') operand = listedItems(trace.expected).map(textOf).join(' and ');
  if (trace.valueFrom) operand = `${title(trace.valueFrom)} (${operand})`;
  let found = trace.actual === null ? 'It had no answer.' : `It was ${valueWords(trace.actual, question)}.`;
  if (trace.missing) found = 'The visitor was not asked this.';
  return (
    <>
      <b>{title(trace.field)}</b> {operatorWords(operator, KINDS[question?.type ?? ''])} {operand}
      <p class="qa-help">{found}</p>
    </>
  );
}

/** The server gives no more of a comparison that reads a password. */
const isSecret = (trace: Trace): boolean => 'secret' in trace;

function partsOf(trace: Trace): Trace[] {
  if ('not' in trace) return [trace.not];
  if ('all' in trace) return trace.all;
  return 'any' in trace ? trace.any : [];
}

const readsPassword = (trace: Trace): boolean => isSecret(trace) || partsOf(trace).some(readsPassword);

function workflowVerdict({ matched, condition }: RuleTrace): string {
  if (condition && readsPassword(condition)) return 'Cannot be told';
  return matched ? 'Its condition held' : 'Its condition did not hold';
}

function Line({ trace, questions }: { trace: Trace; questions: Questions }): VNode {
  const parts = partsOf(trace);
  if (parts.length === 1 && parts[0] && !('not' in trace)) return <Line trace={parts[0]} questions={questions} />;
  let words: ComponentChildren = 'It has no condition.';
  if (isSecret(trace)) words = 'This reads a password, which is not kept.';
  else if ('field' in trace) words = <Comparison trace={trace} questions={questions} />;
  else if ('not' in trace) words = 'The opposite of:';
  else if (parts.length > 0) words = 'all' in trace ? 'All of these:' : 'Any of these:';
  const isKnown = !readsPassword(trace);
  return (
    <li data-holds={isKnown ? trace.result : undefined}>
      {isKnown ? (
        <Icon name={trace.result ? 'yes' : 'close'} label={trace.result ? 'True:' : 'False:'} />
      ) : (
        <Icon name="key" />
      )}
      <div>
        {words}
        {parts.length > 0 && (
          <ul class="qa-trace">
            {parts.map((part, at) => (
              <Line key={at} trace={part} questions={questions} />
            ))}
          </ul>
        )}
      </div>
    </li>
  );
}

function Outcome({
  rule: { name, matched, condition },
  verdict,
  questions,
}: {
  rule: RuleTrace;
  verdict: string;
  questions: Questions;
}): VNode {
  return (
    <details class="qa-reason" open={matched}>
      <summary>
        <b>{name}</b> <Badge tone={matched ? 'good' : undefined}>{verdict}</Badge>
      </summary>
      <ul class="qa-trace">{condition && <Line trace={condition} questions={questions} />}</ul>
    </details>
  );
}

export function Reasons({ entry }: { entry: EntryDetail }): VNode {
  const loaded = useLoad((signal) => get<Explained>(path`/entries/${entry.id}/reasons`, {}, signal), [entry.spam]);
  // The timeline knows best, since it was written while a password could still be read.
  const fired = new Set(entry.timeline.filter(({ type }) => type === 'rule').map(({ detail }) => detail));
  function content({ revision, rules, workflows, questions }: Explained): VNode | null {
    const [read, conditional] = [
      new Map(Object.entries(questions)),
      (workflows as RuleTrace[]).filter(({ condition }) => condition),
    ];
    const all = rules as RuleTrace[];
    if (all.length + conditional.length === 0) return null;
    const asRecorded = (rule: RuleTrace): RuleTrace =>
      all.filter(({ name }) => name === rule.name).length > 1 ? rule : { ...rule, matched: fired.has(rule.name) };
    return (
      <Card
        title="Why each rule fired"
        about={`By the rules of revision ${revision}, which was published at the time.`}
      >
        {all.map(asRecorded).map((rule) => (
          <Outcome key={rule.path} rule={rule} verdict={rule.matched ? 'Matched' : 'Did not match'} questions={read} />
        ))}
        {conditional.map((rule) => (
          <Outcome key={rule.path} rule={rule} verdict={workflowVerdict(rule)} questions={read} />
        ))}
      </Card>
    );
  }
  return <Loaded from={loaded}>{content}</Loaded>;
}
