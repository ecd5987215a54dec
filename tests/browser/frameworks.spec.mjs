// The React and Vue components. One app, written in each, takes its props from `window.show`.

import { example, snippet } from '../support/files.mjs';
import { completeContact, expect, field, press, test, title, values, wizard } from '../support/fixtures.mjs';
import { compileVue, forBrowser, openApp, renderOnServer } from '../support/frameworks.mjs';

const FRAMEWORKS = {
  React: {
    app: `
      import { Activity, StrictMode, createContext, useContext, useState } from 'react';
      import { QuireForm } from 'quire-form/react';
      const Unit = createContext('none');
      function Amount({ value, onChange, field }) {
        const [presses, setPresses] = useState(0);
        return <>
          <input id={field.id} value={value ?? ''} onChange={(event) => onChange(event.target.value)} />
          <button type="button" onClick={() => setPresses(presses + 1)}>{useContext(Unit)} {presses}</button>
        </>;
      }
      function Page({ first }) {
        const [{ unit, isGone, isHidden, ...props }, setProps] = useState(first);
        globalThis.show = (more) => setProps((now) => ({ ...now, ...more }));
        return <Unit value={unit}><Activity mode={isHidden ? 'hidden' : 'visible'}>
          {!isGone && <QuireForm {...props} components={{ amount: Amount }} ref={(form) => void (globalThis.form = form)} />}
        </Activity></Unit>;
      }
      const app = <StrictMode><Page first={FIRST} /></StrictMode>;`,
    mount: `import { createRoot } from 'react-dom/client'; createRoot(document.querySelector('#app')).render(app);`,
    hydrate: `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('#app'), app);`,
    server: `import { renderToString } from 'react-dom/server'; export const html = renderToString(app);`,
  },
  Vue: {
    app: `
      import { KeepAlive, computed, createApp, createSSRApp, h, inject, provide, reactive, ref } from 'vue';
      import { QuireForm } from 'quire-form/vue';
      const Amount = {
        props: ['modelValue', 'field'],
        emits: ['update:modelValue'],
        setup(props, { emit }) {
          const [unit, presses] = [inject('unit'), ref(0)];
          return () => [
            h('input', { id: props.field.id, value: props.modelValue, onInput: (event) => emit('update:modelValue', event.target.value) }),
            h('button', { type: 'button', onClick: () => presses.value++ }, unit.value + ' ' + presses.value),
          ];
        },
      };
      const Page = {
        setup() {
          const [state, component] = [(globalThis.state = reactive(FIRST)), ref()];
          provide('unit', computed(() => state.unit));
          globalThis.show = (more) => Object.assign(state, more);
          Object.defineProperty(globalThis, 'form', { get: () => component.value?.form, configurable: true });
          return () => {
            const { unit, isGone, isHidden, ...props } = state;
            const form = () => (isHidden ? null : h(QuireForm, { ...props, components: { amount: Amount }, ref: component }));
            return isGone ? null : h(KeepAlive, null, form);
          };
        },
      };`,
    mount: `createApp(Page).mount('#app');`,
    hydrate: `createSSRApp(Page).mount('#app');`,
    server: `import { renderToString } from 'vue/server-renderer'; export const html = renderToString(createSSRApp(Page));`,
  },
};

const show = (page, props) => page.evaluate((more) => void window.show(more), props);
const ready = (page) => page.waitForFunction(() => window.form);
const AMOUNT = { alias: 'cost', type: 'amount', required: true };

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  const source = (first, start) => `const FIRST = ${JSON.stringify(first)}; ${framework.app} ${framework[start]}`;
  async function open(page, site, first) {
    const logged = await openApp(page, site, await forBrowser(source(first, 'mount')));
    await ready(page);
    return logged;
  }

  test(`${name}: events are props, and callbacks change with no restart`, async ({ page, site }) => {
    const logged = await open(page, site, { schema: wizard([[{ alias: 'a', required: true }], ['b']]) });
    const input = await field(page, 'a').elementHandle();
    await page.evaluate(() => {
      window.heard = [];
      for (const round of [1, 2]) {
        const names = ['onChange', 'onPage', 'onInvalid', 'onBeforeSubmit', 'onSuccess'];
        window.show({
          ...Object.fromEntries(names.map((prop) => [prop, () => window.heard.push(prop + round)])),
          onSubmit: ({ values: { a } }) => ({ thankYou: { title: `${a} ${round}` } }),
        });
      }
    });
    await press(page, 'Next');
    await input.fill('Jo');
    await press(page, 'Next');
    await press(page, 'Submit');
    await expect(title(page)).toHaveText('Jo 2');
    const heard = await page.evaluate(() => window.heard);
    expect(heard).toEqual(['onInvalid2', 'onChange2', 'onPage2', 'onBeforeSubmit2', 'onSuccess2']);
    expect([logged, site.posts]).toEqual([[], []]);
  });

  test(`${name}: a schema, language, context and values that change are followed`, async ({ page, site }) => {
    const forPro = { alias: 'pro', visibleWhen: { field: 'context.plan', op: 'equals', value: 'pro' } };
    const logged = await open(page, site, { schema: wizard([['a', 'b']]), values: { a: 'start', b: 'start' } });
    await field(page, 'a').fill('typed');
    await show(page, {
      schema: wizard([['a', 'b', 'c', forPro]]),
      locale: 'de',
      context: { plan: 'pro' },
      values: { a: 'start', b: 'loaded', c: 'new' },
    });
    await expect.poll(() => values(page)).toEqual({ a: 'typed', b: 'loaded', c: 'new', pro: null });
    await expect(page.locator('.qf-forward')).toHaveText('Absenden');
    await expect(field(page, 'a')).toBeFocused();

    await show(page, { isHidden: true });
    await expect(field(page, 'a')).toBeHidden();
    await show(page, { isHidden: false });
    await expect(field(page, 'a')).toHaveValue('typed');
    await show(page, { persistKey: 'somebody else' });
    await expect(field(page, 'a')).toHaveValue('start');
    await show(page, { isGone: true });
    await expect(page.locator('.qf-root')).toHaveCount(0);
    expect(logged).toEqual([]);
  });

  test(`${name}: no key is lost when each one changes the schema and the values`, async ({ page, site }) => {
    await open(page, site, { schema: wizard([['a']]) });
    await page.evaluate(() =>
      window.show({
        onChange: ({ values: now }) =>
          window.show({ values: now, schema: { fields: [{ alias: 'a', help: `So far ${now.a.length}` }] } }),
      }),
    );
    const text = 'The quick brown fox jumps over the lazy dog';
    await field(page, 'a').pressSequentially(text, { delay: 3 });
    await expect(page.locator('.qf-help')).toHaveText(`So far ${text.length}`);
    await expect(field(page, 'a')).toHaveValue(text);
  });

  test(`${name}: a custom field is a component that sees the app’s context and keeps its state`, async ({
    page,
    site,
  }) => {
    const logged = await open(page, site, { schema: wizard([[AMOUNT], ['b']]), unit: 'EUR' });
    await press(page, 'Next');
    await page.locator('.qf-summary a').click();
    await expect(field(page, 'cost')).toBeFocused();
    await page.keyboard.type('1 3');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('22');
    await press(page, 'EUR 0');
    await show(page, { unit: 'NOK', schema: wizard([['added', AMOUNT], ['b']]) });
    await expect(field(page, 'added')).toBeVisible();
    await expect(page.getByRole('button', { name: 'NOK 1' })).toBeFocused();
    await show(page, { locale: 'de' });
    await press(page, 'Weiter');
    await press(page, 'Zurück');
    await expect(field(page, 'cost')).toHaveValue('1 223');
    await show(page, { isGone: true });
    await expect(page.locator('.qf-root')).toHaveCount(0);
    expect(logged).toEqual([]);
  });

  test(`${name}: a record and options that arrive late are where the form starts, and a draft wins`, async ({
    page,
    site,
  }) => {
    const schema = (options) => wizard([['a', 'b', { alias: 'city', type: 'dropdown', options }]]);
    await openApp(page, site, await forBrowser(source({ schema: null, persist: 'session' }, 'mount')));
    async function load() {
      await page.waitForFunction(() => window.show);
      await show(page, { schema: schema(['Oslo']) });
      await ready(page);
      await show(page, { values: { a: 'record', b: 'record', city: 'Lyon' } });
      await expect(field(page, 'b')).toHaveValue('record');
      await show(page, { schema: schema(['Oslo', 'Lyon']) });
      await expect.poll(() => values(page)).toHaveProperty('city', 'Lyon');
    }
    await load();
    await field(page, 'a').fill('mine');
    await page.reload();
    await load();
    await expect(field(page, 'a')).toHaveValue('mine');
    await page.evaluate(() => window.form.reset());
    await expect(field(page, 'a')).toHaveValue('record');
  });

  test(`${name}: values that come back late or altered are not where the form starts`, async ({ page, site }) => {
    await open(page, site, { schema: wizard([['a']]) });
    await page.evaluate(() => {
      window.late = [];
      window.show({ onChange: ({ values: now }) => window.late.push(now) });
    });
    await field(page, 'a').pressSequentially('Joe');
    for (const at of [0, 1]) {
      await page.evaluate((index) => window.show({ values: window.late[index] }), at);
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    }
    await page.evaluate(() => window.form.reset());
    expect(await page.evaluate(() => window.late.map(({ a }) => a))).toEqual(['J', 'Jo', 'Joe', null]);

    await open(page, site, { schema: wizard([['a']]) });
    await page.evaluate(() =>
      window.show({ onChange: ({ value }) => window.show({ values: { a: value?.toUpperCase() ?? null } }) }),
    );
    await field(page, 'a').pressSequentially('jo');
    await expect(field(page, 'a')).toHaveValue('JO');
    await page.evaluate(() => window.form.reset());
    await expect(field(page, 'a')).toHaveValue('');
  });

  test(`${name}: the latest value goes to a field that is added or locked later`, async ({ page, site }) => {
    await open(page, site, { schema: wizard([['a']]), values: { a: 'old', c: 'old' } });
    await show(page, { values: { a: 'new', c: 'new' } });
    await expect(field(page, 'a')).toHaveValue('new');
    await show(page, { schema: wizard([[{ alias: 'a', readOnly: true }, 'c']]) });
    await expect.poll(() => values(page)).toEqual({ a: 'new', c: 'new' });
  });

  test(`${name}: a custom field gets the focus from the server’s text box, and in a new row`, async ({
    page,
    site,
  }) => {
    const rows = { alias: 'rows', type: 'group', repeat: { min: 0 }, fields: [{ alias: 'each', type: 'amount' }] };
    const first = { schema: wizard([[AMOUNT, rows]]) };
    const [html, script] = [await renderOnServer(source(first, 'server')), await forBrowser(source(first, 'hydrate'))];
    let arrive;
    await openApp(page, site, script, { html, arrives: new Promise((resolve) => (arrive = resolve)) });
    await field(page, 'cost').pressSequentially('12');
    arrive();
    await expect(page.locator('.qf-control input')).toBeFocused();
    await page.keyboard.type('3');
    await press(page, 'Add another');
    await page.keyboard.type('a b');
    expect(await values(page)).toEqual({ cost: '123', rows: [{ each: 'a b' }] });
  });

  test(`${name}: a schema that cannot run goes to onError, and a good one follows it`, async ({ page, site }) => {
    const broken = { fields: [{ alias: 'a', type: 'rating', max: 0 }] };
    const logged = await openApp(page, site, await forBrowser(source({ schema: broken }, 'mount')));
    await expect.poll(() => logged.length).toBe(1);
    await show(page, { schema: wizard([['a']]) });
    await field(page, 'a').fill('kept');
    await page.evaluate((schema) => window.show({ schema, onError: ({ code }) => (window.code = code) }), broken);
    await expect.poll(() => page.evaluate(() => window.code)).toBe('invalidValue');
    await expect(field(page, 'a')).toHaveValue('kept');
  });

  test(`${name}: the server’s HTML is taken over with no warning or jump, and with what was typed`, async ({
    page,
    site,
  }) => {
    const first = { schema: example('contact'), values: { email: 'start@example.com' } };
    const [html, script] = [await renderOnServer(source(first, 'server')), await forBrowser(source(first, 'hydrate'))];
    expect(script).not.toContain('quire-form/engine.wasm#');
    let arrive;
    const logged = await openApp(page, site, script, { html, arrives: new Promise((resolve) => (arrive = resolve)) });
    await expect(field(page, 'Email')).toHaveValue('start@example.com');
    await field(page, 'Name').pressSequentially('Ear');
    const boxes = () =>
      page
        .locator('.qf-field:visible, .qf-forward:visible')
        .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    const before = await boxes();
    arrive();
    await ready(page);
    await page.keyboard.type('ly');
    expect([await values(page), await boxes()]).toMatchObject([{ name: 'Early', email: 'start@example.com' }, before]);
    await show(page, { unit: 'another render' });
    await completeContact(page);
    expect(logged).toEqual([]);
  });
}

test('Vue: a change inside a reactive schema is followed', async ({ page, site }) => {
  const { app, mount } = FRAMEWORKS.Vue;
  const first = JSON.stringify({ schema: wizard([['a']]) });
  await openApp(page, site, await forBrowser(`const FIRST = ${first}; ${app} ${mount}`));
  await field(page, 'a').fill('kept');
  await page.evaluate(() => void (window.state.schema.pages[0].fields[0].label = 'Renamed'));
  await expect(field(page, 'Renamed')).toHaveValue('kept');
});

const IN_DOCS = {
  React: {
    files: { newsletter: snippet('docs/react.md', 'Newsletter'), donate: snippet('docs/react.md', 'Donate') },
    start: `import { createRoot } from 'react-dom/client'; import { Newsletter } from 'newsletter'; import { Currency, Donate } from 'donate';
      createRoot(document.querySelector('#app')).render(
        <Currency value="NOK"><Newsletter onDone={(answers) => (window.done = answers)} /><Donate /></Currency>);`,
  },
  Vue: {
    files: {
      newsletter: compileVue(snippet('docs/vue.md', 'newsletter')),
      './AmountField.vue': compileVue(snippet('docs/vue.md', 'defineModel')),
      donate: compileVue(snippet('docs/vue.md', 'AmountField.vue')),
    },
    start: `import { createApp, h } from 'vue'; import Newsletter from 'newsletter'; import Donate from 'donate';
      createApp(() => [h(Newsletter, { onDone: (answers) => (window.done = answers) }), h(Donate)]).provide('currency', 'NOK').mount('#app');`,
  },
};

for (const [name, { files, start }] of Object.entries(IN_DOCS)) {
  test(`${name}: the docs’ examples`, async ({ page, site }) => {
    const logged = await openApp(page, site, await forBrowser(start, files));
    const [newsletter, donate] = [page.locator('.qf-root').first(), page.locator('.qf-root').last()];
    await field(page, 'Email').fill('jo@example.com');
    await press(newsletter, 'Submit');
    await expect.poll(() => page.evaluate(() => window.done)).toEqual({ email: 'jo@example.com' });
    await press(page, 'Start again');
    await expect(field(page, 'Email')).toHaveValue('');
    await expect(donate).toContainText('NOK');
    await field(page, 'Your gift').pressSequentially('25');
    await press(donate, 'Submit');
    await expect
      .poll(() => site.posts.map(({ body }) => body.values))
      .toEqual([{ email: 'jo@example.com' }, { gift: '25' }]);
    expect([site.posts[0].path, logged]).toEqual(['/subscribe', []]);
  });
}

test('React: a prop that is not JSON is reported once, though onError causes a render', async ({ page, site }) => {
  const { app, mount } = FRAMEWORKS.React;
  const first = `{ schema: {}, context: window, 'data-testid': 'box', onError: () => show({ unit: (window.count = (window.count ?? 0) + 1) }) }`;
  await openApp(page, site, await forBrowser(`const FIRST = ${first}; ${app} ${mount}`));
  await page.waitForFunction(() => window.count);
  await show(page, { 'data-testid': 'later' });
  await expect(page.getByTestId('later')).toBeAttached();
  expect(await page.evaluate(() => window.count)).toBe(1);
});
