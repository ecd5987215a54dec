import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { compile } from 'quire-form/engine';
import { inProject } from '../support/files.mjs';
import { randomCase } from '../support/random.mjs';

/** Without the `locale-data` feature, Rust writes the example of a date or time in ISO form. */
function withoutDateExample(key, value) {
  const isExample = key === 'message' && this.code === 'format' && /2026|9:30/.test(value);
  return isExample ? value.slice(0, 20) : value;
}

test('2,000 random forms give identical results natively, in wasm and from the public schema', async () => {
  const cases = Array.from({ length: 2000 }, (_, seed) => randomCase(seed));
  const input = cases.map((each) => JSON.stringify(each)).join('\n');
  const native = execFileSync(inProject('target/debug/examples/verify_lines'), {
    input,
    maxBuffer: 1 << 28,
    encoding: 'utf8',
  })
    .trim()
    .split('\n');
  const seen = { accepted: 0, refused: 0, dropped: 0, ruled: 0 };
  for (const [seed, { schema, fieldTypes, submission, context, now }] of cases.entries()) {
    const [form, circumstances] = [await compile(schema, { fieldTypes }), { context, now }];
    const [verdict, plan, explanation] = ['verify', 'plan', 'explain'].map((method) =>
      form[method](submission, circumstances),
    );
    const [inWasm, natively] = [JSON.stringify({ verdict, plan, explanation }), native[seed]].map((json) =>
      JSON.parse(json, withoutDateExample),
    );
    assert.deepEqual({ seed, ...inWasm }, { seed, ...natively });
    // deepEqual ignores the order of keys.
    assert.equal(JSON.stringify(inWasm), JSON.stringify(natively));
    assert.deepEqual((await compile(form.publicSchema(), { fieldTypes })).verify(submission, circumstances), verdict);
    seen[verdict.ok ? 'accepted' : 'refused'] += 1;
    seen.dropped += Math.sign(verdict.dropped.length);
    seen.ruled += Number(verdict.thankYou.rule !== null);
  }
  assert.ok(
    Object.values(seen).every((count) => count > 300),
    JSON.stringify(seen),
  );
});
