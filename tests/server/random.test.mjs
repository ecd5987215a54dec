import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { compile } from 'quire-form/engine';
import { CUSTOM_TYPE } from '../support/field-samples.mjs';
import { submission } from '../support/quire-server/program.mjs';
import { onOne } from '../support/quire-server/rig.mjs';
import { randomCase } from '../support/random.mjs';

/** Each file that `values` claim, as a real one under its field's name. */
function filesIn(value, name = '') {
  if (typeof value !== 'object' || value === null) return [];
  const isFile = (it) => typeof it?.name === 'string' && Number.isInteger(it.size) && 'type' in it;
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, it]) => filesIn(it, name ? `${name}.${key}` : key));
  return value.flatMap((it, at) =>
    isFile(it)
      ? [[name, new File([Buffer.alloc(it.size)], it.name, { type: it.type })]]
      : filesIn(it, `${name}[${at}]`),
  );
}

function withoutPasswords(schema, values) {
  const aliases = new Set();
  JSON.stringify(schema, (_, it) => (it?.type === 'password' && aliases.add(it.alias), it));
  return JSON.parse(JSON.stringify(values, (key, it) => (aliases.has(key) ? undefined : it)));
}

/** The three entries are alike, so each question's figures follow from one's answers. */
async function checkFigures(server, alias, entries) {
  const answersAt = (value, [key, ...rest]) =>
    key === undefined ? [value] : [value].flat().flatMap((row) => (row && key in row ? answersAt(row[key], rest) : []));
  const { entries: count, questions } = await server.admin('GET', `/forms/${alias}/summary`);
  assert.equal(count, 3);
  for (const { name, type, answered, choices, others, numbers } of questions) {
    const given = answersAt(entries[0].values, name.split('.')).filter((it) => it !== null && it.length !== 0);
    const counted = type === 'calculated' ? given.filter((it) => typeof it === 'number') : given;
    assert.equal(answered, 3 * counted.length, `${alias} ${name}`);
    const total = [...choices, ...(numbers?.bins ?? [])].reduce((sum, it) => sum + it.count, others);
    assert.equal(total, 3 * counted.flat().length, `${alias} ${name}`);
  }
  const first = `/entries/${entries[2].id}`;
  const [{ timeline }, { rules }] = [await server.admin('GET', first), await server.admin('GET', `${first}/reasons`)];
  const fired = timeline.filter(({ type }) => type === 'rule').map(({ detail }) => detail);
  assert.deepEqual(
    rules.filter(({ matched }) => matched).map(({ name }) => name),
    fired,
    alias,
  );
}

onOne(
  'random forms get the wasm engine’s verdict, and are sent alike at once, from spam, and from an old revision',
  async (rig) => {
    const server = await rig.start({ QUIRE_FIELD_TYPE: CUSTOM_TYPE, QUIRE_SMTP_URL: undefined });
    const expected = new Map();
    let [refused, withFiles] = [0, 0];
    for (let seed = 0; seed < 150; seed++) {
      const { schema, fieldTypes, submission: given } = randomCase(seed, { valid: seed % 3 > 0 });
      const [alias, workflows] = [`form-${seed}`, [{ type: 'webhook', url: rig.receiver.url }]];
      await server.publish({ ...schema, workflows }, alias);
      const files = filesIn(given.values);
      const body = (rest) => submission(given.values, { locale: given.locale, revision: 1, ...rest }, files);
      const post = (rest) => server.post(body(rest), {}, alias);
      const verdict = (await compile(schema, { fieldTypes })).verify(await new Response(body()).formData(), {
        values: {},
      });
      const reply = await post();
      const faults = (errors = []) => errors.map(({ field, code }) => [field, code]);
      assert.deepEqual(
        [seed, reply.status, faults(reply.body.errors)],
        [seed, verdict.ok ? 200 : 422, faults(verdict.errors)],
      );
      refused += Number(!verdict.ok);
      if (!verdict.ok) continue;

      await post({ signals: { honeypot: 'x' } });
      await server.admin('PATCH', `/entries/${(await server.entries('spam=true', alias))[0].id}`, { spam: false });
      await server.publish({ fields: [{ alias: 'later' }], workflows }, alias);
      await post();
      const values = withoutPasswords(schema, verdict.values);
      expected.set(alias, Array(3).fill(values));
      const entries = await server.entries('', alias);
      assert.deepEqual(
        entries.map((entry) => entry.values),
        expected.get(alias),
        alias,
      );
      assert.deepEqual(
        entries[0].files.map(({ field, name }) => [field, name]).sort(),
        filesIn(values)
          .map(([field, { name }]) => [field, name])
          .sort(),
        alias,
      );
      await checkFigures(server, alias, entries);
      withFiles += Math.sign(entries[0].files.length);
      const rows = parse(await server.admin('GET', `/forms/${alias}/entries.csv?labels=true`), { bom: true });
      assert.deepEqual([rows.length, new Set(rows[0]).size], [4, rows[0].length], alias);
    }
    await server.settled();
    for (const [alias, values] of expected) {
      const sent = rig.receiver.requests.filter(({ json }) => json.formAlias === alias);
      assert.deepEqual(
        sent.map(({ json }) => json.values),
        values,
        alias,
      );
    }
    assert.ok(expected.size > 50 && refused > 10 && withFiles > 5, `${expected.size} ${refused} ${withFiles}`);
  },
);
