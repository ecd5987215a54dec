// The tutorials for a CMS owner and an operator, step by step. The developer's installs packages, so it is a packaging test.

import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { PASSWORD, button, dialogOf, link, test } from '../support/back-office.mjs';
import { inProject, snippet } from '../support/files.mjs';
import { expect, field, press, startServer, title } from '../support/fixtures.mjs';
import { freePort, launch, temporaryFolder, until } from '../support/quire-server/processes.mjs';
import { PROGRAM } from '../support/quire-server/program.mjs';
import { startMailServer } from '../support/quire-server/receivers.mjs';

const setting = (page, label) => field(page, label).and(page.locator(':not(.qf-root *)'));
const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

test('a CMS owner builds a form, gives it to a server, pastes it and gets an entry', async ({ page, site, office }) => {
  const playground = await startServer(inProject('www/dist'));
  await page.goto(`${playground.origin}/site/playground/`);
  await press(page, 'New');
  await page.getByRole('button', { name: /^Contact A name/ }).click();
  await press(page, 'Add Tick box');
  await setting(page, 'Label').fill('Please call me');
  await press(page, 'Add Phone');
  await setting(page, 'Label').fill('Your number');
  await setting(page, 'Required').check();
  await press(page.getByRole('group', { name: 'Show when', exact: true }), 'Add condition');
  await openTab(page, 'Publish');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download the form')]);
  const file = { name: 'form.json', mimeType: 'application/json', buffer: await readFile(await download.path()) };
  await field(page, 'Where answers are sent').fill(`${office.origin}/api/forms/contact-us/submit`);
  await expect(field(page, 'Snippet')).toHaveValue(new RegExp(office.origin));
  const pasted = await field(page, 'Snippet').inputValue();
  playground.close();

  await office.enterAs('Ann');
  await office.open('');
  await page
    .getByRole('button', { name: /^Import/ })
    .first()
    .click();
  await field(page, 'File').setInputFiles(file);
  await button(dialogOf(page), 'Import').click();
  await press(page, 'Publish');
  await button(dialogOf(page), 'Publish').click();
  await link(page, 'Put it on your site').waitFor();

  const head = `<style>${snippet('docs/tutorial-cms.md', '--qf-accent')}</style>`;
  await site.open(pasted.replace('<quire-form', '<quire-form persist'), { head });
  await page.waitForFunction(() => document.querySelector('quire-form').form);
  await expect(page.locator('.qf-forward')).toHaveCSS('background-color', 'rgb(11, 122, 83)');
  await expect(field(page, 'Your number')).toHaveCount(0);
  await field(page, 'Please call me').check();
  await press(page, 'Submit');
  await expect(page.locator('.qf-error').last()).toHaveText('Enter a phone number.');
  const answers = { Name: 'Jo', Email: 'jo@example.com', Message: 'Hello', 'Your number': '123' };
  for (const [label, answer] of Object.entries(answers)) await field(page, label).fill(answer);
  await page.reload();
  await expect(field(page, 'Your number')).toHaveValue('123');
  await press(page, 'Submit');
  await expect(title(page)).toHaveText('Thank you, Jo');
  expect((await office.entries('', 'contact-us'))[0].values).toMatchObject({ name: 'Jo', number: '123' });
});

test('an operator starts the server, takes an entry, gets its email and restores a backup', async ({ page }) => {
  const [cwd, address, mail] = [temporaryFolder(), `127.0.0.1:${await freePort()}`, await startMailServer()];
  const env = { PATH: `${dirname(PROGRAM)}:${process.env.PATH}`, QUIRE_LISTEN: address };
  const step = (marker) => snippet('docs/tutorial-server.md', marker).replaceAll('127.0.0.1:8090', address);
  async function run(commands) {
    const shell = launch('sh', ['-ec', commands], { cwd, env });
    expect(await shell.ended, shell.stderr).toBe(0);
    return shell.stdout;
  }
  async function serve(commands) {
    const server = launch('sh', ['-ec', commands.replace('quire-server serve', 'exec $&')], { cwd, env });
    await until('the server', () => /\/admin\/.*\n/.test(server.stdout));
    return server;
  }

  let server = await serve(step('serve --data data'));
  await page.goto(/http\S+setup\S+/.exec(server.stdout)[0]);
  expect(await page.locator('.qf-reveal').isVisible()).toBe(false);
  for (const [label, answer] of Object.entries({ 'Your name': 'Ann', Email: 'ann@example.com', Password: PASSWORD }))
    await field(page, label).fill(answer);
  await page.keyboard.press('Enter');
  await button(page, 'Create your first form').waitFor();
  expect(await run(step('curl -X PUT') + step('/submit'))).toMatch(/"ok":true.*"pending":1/);

  await server.stop();
  server = await serve(step('QUIRE_SMTP_URL').replace(/smtp:\S+/, mail.env.QUIRE_SMTP_URL));
  expect(await mail.received(1)).toMatchObject([{ recipients: ['team@example.com'], text: /Hello/ }]);
  await run(step('backup'));
  await server.stop();
  server = await serve('quire-server serve --data restored');
  await page.request.post(`http://${address}/api/login`, { data: { email: 'ann@example.com', password: PASSWORD } });
  await page.goto(`http://${address}/admin/forms/feedback/entries`);
  await expect(link(page, 'Hello')).toBeVisible();
  await Promise.all([server.stop(), mail.stop()]);
});
