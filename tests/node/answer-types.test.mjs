// The answers' types: from `defineSchema`, from `quire-form types`, and as they really are.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile } from 'quire-form/engine';
import ts from 'typescript';
import { answerTypes } from '../../pkg/esm/cli/answer-types.js';
import { inProject, snippet } from '../support/files.mjs';
import { randomCase } from '../support/random.mjs';

/** Inside the project, so that `quire-form` resolves to it. */
function errorsIn(name, sources) {
  const folder = inProject(`target/answer-types/${name}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(sources).map(
    ([file, code]) => (writeFileSync(`${folder}/${file}.mts`, code), `${folder}/${file}.mts`),
  );
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  });
  return files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ messageText, start }) => {
      const { line } = program.getSourceFile(file).getLineAndCharacterOfPosition(start);
      return `${file}:${line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n').slice(-2).join(' ').slice(-400)}`;
    }),
  );
}

const SAME = 'type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;';

const NEVER = { field: 'first', op: 'equals', value: 'never' };
/** Each is required or there by its own keys, and yet may be left out or empty. */
const CORNERS = [
  { alias: 'first', type: 'checkboxList', options: ['a'] },
  { alias: 'carried', type: 'radio', optionsFrom: 'first' },
  { alias: 'sent', send: false },
  { alias: 'fixed', type: 'number', readOnly: true },
  { alias: 'hollow', type: 'group', nest: true, fields: [{ alias: 'x', visibleWhen: NEVER }] },
  { alias: 'rowless', type: 'matrix', questions: [{ value: 'x', visibleWhen: NEVER }], options: [1] },
  { alias: 'original', required: true, visibleWhen: NEVER },
  { alias: 'again', sameAs: 'original', required: true, visibleWhen: NEVER },
  { alias: 'thrice', sameAs: 'again' },
  { alias: 'code', type: 'number', verifyFormat: false },
  { alias: 'kept', type: 'radio', readOnly: true, default: 'other', options: ['a'] },
  { alias: 'kids', type: 'group', repeat: {}, fields: [{ alias: 'name' }] },
  { alias: 'kidsAgain', type: 'group', repeat: {}, sameAs: 'kids', fields: [{ alias: 'school' }] },
];

async function program(schema, submissions, { fieldTypes, ...circumstances } = {}) {
  const form = await compile(schema, { fieldTypes });
  const verdicts = [...submissions, { values: {} }].map((it) => form.verify(it, circumstances));
  return [
    answerTypes(schema, fieldTypes),
    `import type { AnswersOf, Unchecked } from 'quire-form';`,
    `const schema = ${JSON.stringify(schema)} as const;`,
    'export const narrower = (inferred: AnswersOf<typeof schema>): Answers => inferred;',
    'export const wider = (printed: Answers): AnswersOf<typeof schema> => printed;',
    ...verdicts.map(
      ({ ok, values }, at) =>
        `export const given${at}: ${ok ? 'Answers' : 'Unchecked<Answers>'} = ${JSON.stringify(values)};`,
    ),
  ].join('\n');
}

test('for the examples and random forms, both ways give one type, and real answers have it', async () => {
  const sources = {};
  for (const file of readdirSync(inProject('www/forms'))) {
    const schema = JSON.parse(readFileSync(inProject(`www/forms/${file}`), 'utf8'));
    if (schema.pages) sources[file] = await program(schema, []);
  }
  sources.corners = await program(
    { fields: CORNERS },
    [
      { first: ['a'], carried: 'a', code: 'typed', kids: [{}] },
      { kept: 'a', fixed: 3 },
    ].map((values) => ({ values })),
  );
  for (let seed = 0; seed < 100; seed++) {
    const { schema, submission, starting, ...rest } = randomCase(seed, { valid: seed % 4 > 0 });
    sources[seed] = await program(schema, seed % 4 ? [submission] : [], { ...rest, values: starting });
  }
  assert.deepEqual(errorsIn('random', sources), []);
});

test('mount, onSubmit and verify take their types from defineSchema, and a slip is an error', () => {
  const code = `
    import { type AnswersOf, type FieldSchema, type Form, type Values, defineSchema, mount } from 'quire-form';
    import { type CompiledForm, type Verdict, compile } from 'quire-form/engine';
    ${SAME}
    const same = <A, B>(proof: Same<A, B>) => proof;
    const schema = defineSchema({ pages: [{ fields: [
      { alias: 'email', type: 'email', required: true },
      { alias: 'plan', type: 'radio', options: ['free', { value: 'team', label: 'Team' }] },
      { alias: 'seats', type: 'number', required: true, visibleWhen: { field: 'plan', op: 'equals', value: 'team' } },
    ] }] });
    type Expected = { email: string; plan: 'free' | 'team' | null; seats?: number };
    const form = await mount('#form', schema, { onSubmit: ({ values }) => void same<typeof values, Expected>(true) });
    same<ReturnType<typeof form.values>, { email: string | null; plan: 'free' | 'team' | null; seats?: number | string | null }>(true);
    form.on('success', ({ submission }) => same<typeof submission.values, Expected>(true));
    const compiled = await compile(schema);
    const verdict = compiled.verify('');
    if (verdict.ok) same<typeof verdict.values, Expected>(true);
    else same<typeof verdict.values, Values>(true);
    export const standard: import('@standard-schema/spec').StandardSchemaV1<unknown, Expected> = compiled;
    export const general: [Form, CompiledForm] = [form, compiled];

    const [named, parsed] = [await mount<Expected>('#form', '{}'), await mount('#form', JSON.parse('{}'))];
    same<ReturnType<typeof named.values>['email'], string | null>(true);
    same<typeof parsed, Form>(true);
    declare const fields: FieldSchema[];
    (await mount('#form', defineSchema({ fields }))).values()['anything'];
    declare const flag: boolean;
    const plans = ['a', 'b'] as const;
    const mixed = defineSchema({ fields: [{ alias: 'plan', type: 'radio', options: plans }, ...(flag ? [{ alias: 'x', required: true } as const] : [])] });
    same<AnswersOf<typeof mixed>['x'], string | undefined>(true);
    const undecided = defineSchema({ fields: [{ alias: 'd', type: 'dropdown', multiple: flag, options: ['a'] }] });
    same<AnswersOf<typeof undecided>['d'], Values[string]>(true);
    const longer = defineSchema({ ...mixed, fields: [{ alias: 'more', type: 'checkbox' }] });
    same<AnswersOf<typeof longer>, { more: boolean }>(true);
    const copied = await compile({ ...schema, pages: [] });
    same<typeof copied, CompiledForm>(true);
    interface Mine { email: string }
    await compile<Mine>('{}');

    // As they could be written before the answers had types.
    let kept = await compile('{}');
    kept = { ...general[1], verify: (): Verdict => kept.verify('') };
    export const standIns: [typeof compile, typeof mount] = [async () => general[1], async () => general[0]];
    same<Awaited<ReturnType<typeof mount>>, Form>(true);

    // @ts-expect-error: there is no such answer
    form.values().emial;
    // @ts-expect-error: a misspelled key
    defineSchema({ pages: [{ fields: [{ alias: 'a', requierd: true }] }] });
    // @ts-expect-error: a wrong word
    defineSchema({ fields: [{ alias: 'a', width: 'third' }] });`;
  const manual = ['defineSchema({', 'form.verify(body'].map((start) => snippet('docs/typescript.md', start)).join('\n');
  assert.deepEqual(errorsIn('use', { code, manual: `declare const body: string;\n${manual}` }), []);
});

test('the command prints the types of a file, however its keys are spelled', () => {
  const types = (input) =>
    execFileSync(process.execPath, [inProject('pkg/esm/cli/main.js'), 'types', '-'], {
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const fields = [
    { Name: 'first name', REQUIRED: 'true' },
    { alias: 'Json', type: 'check_box_list', options: ['Values', 2] },
  ];
  assert.equal(
    types(JSON.stringify({ fields })),
    '// Made by `quire-form types`.\n\nexport type Answers = {\n  "first name": string;\n  Json: ("Values" | 2)[];\n};\n',
  );
  assert.throws(() => types('{"fields": [{"alias": "a", "type": "nonsense"}]}'), { status: 2, stderr: /nonsense/ });
});

test('the React and Vue components have the types of their answers', () => {
  const schema = `import { type Form, defineSchema } from 'quire-form';
    const schema = defineSchema({ fields: [{ alias: 'seats', type: 'number', required: true }] });`;
  const react = `${schema}
    import { createRef } from 'react';
    import { type FieldProps, QuireForm } from 'quire-form/react';
    const Amount = ({ value, onChange, field }: FieldProps<number>) => (onChange(value ?? 1), field.label);
    QuireForm({ schema, components: { Amount }, ref: createRef<Form<{ seats: number }>>(), onSubmit: ({ values }) => void values.seats.toFixed() });
    QuireForm({ schema: '{}', ref: createRef<Form>(), onChange: ({ values }) => values['any'] });
    // @ts-expect-error There is no such answer.
    QuireForm({ schema, onSuccess: ({ submission }) => submission.values.other });
    // @ts-expect-error A field is not given that prop.
    QuireForm({ schema, components: { Other: ({ size }: { size: number }) => size } });`;
  const vue = `${schema}
    import { createApp, defineComponent, h } from 'vue';
    import { QuireForm } from 'quire-form/vue';
    export const form: Form | undefined = new QuireForm({ schema, onSubmit: ({ values }) => void values.seats.toFixed() }).form;
    createApp(QuireForm, { schema });
    defineComponent({ components: { QuireForm }, render: () => h(QuireForm, { schema: '{}', locale: 'de' }) });
    // @ts-expect-error There is no such answer.
    new QuireForm({ schema, onSuccess: ({ submission }) => submission.values.other });`;
  assert.deepEqual(errorsIn('frameworks', { react, vue }), []);
});
