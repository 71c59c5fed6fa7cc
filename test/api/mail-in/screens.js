import { readFileSync } from 'node:fs';
import { button, inspect, useBrowser } from '../../support/browser.js';
import { filePart, mail, MAILBOX, MAILBOX_PASSWORD, withParts } from '../../support/mail-in.js';
import { fromAda, plan, receive, world } from './world.js';

describe('in the browser', () => {
  const visit = useBrowser();

  test('an administrator sets the mailbox, reads its log, and opens a help desk', async () => {
    const { admin, server } = world;
    const { id } = await plan();
    await admin.remove('/mailbox');
    const checked = { 'Authentication-Results': 'mx.example.com; dmarc=pass' };
    server.deliver(fromAda({ Subject: `TASK #${id}# Site visit` }, 'The roof is dry.'));
    server.deliver(fromAda({ Subject: 'TASK #Nowhere#', ...checked }));

    const page = await visit(admin, '/settings/mail-in');
    const field = (label) => page.getByLabel(label, { exact: true });
    await field('Address').fill(MAILBOX);
    await field('Protocol').selectOption('POP3');
    await field('Server').fill('127.0.0.1');
    await field('Encryption').selectOption('None');
    await field('Port, if not the usual one').fill(String(server.settings.port));
    await field('Account').fill('work');
    await field('Password').fill('wrong');
    await button(page, 'Test').click();
    await page.getByRole('alert').getByText('refuses the account').waitFor();
    await field('Password').fill(MAILBOX_PASSWORD);
    await button(page, 'Test').click();
    await page.getByText('checked by “mx.example.com”: DMARC pass').waitFor();
    expect(await inspect(page, 'mail-in-settings')).toEqual([]);
    await button(page, 'Save').click();
    await button(page, 'Poll now').click();
    await page.getByRole('row', { name: /Nowhere.*Refused.*No task that you may see/ }).waitFor();
    expect(await inspect(page, 'mail-in-log')).toEqual([]);
    await admin.edit(id, { name: 'Nowhere' });
    await button(page, 'Try again: TASK #Nowhere#').click();
    await page
      .getByRole('row', { name: /#Nowhere#.*Taken/ })
      .getByRole('link')
      .click();

    await button(page, 'Add a help-desk address').click();
    const To = await page.getByRole('link', { name: /^work\+desk-/ }).innerText();
    const text =
      '\n# Not a heading <img src=x>\n1. See https://example.org/a_b_c\n[Not](https://example.net) a link';
    const headers = {
      From: 'Sample Customer <customer@example.net>',
      To,
      Subject: 'The gutter leaks',
    };
    const files = [filePart('report.txt', 'Wet'), filePart('photo.jpg', Buffer.alloc(48_000))];
    await receive(withParts(headers, text, ...files), mail({ ...headers, 'X-Autoreply': 'yes' }));
    await page.getByRole('link', { name: /The gutter leaks/ }).click();
    await page.getByText('# Not a heading <img src=x>').waitFor();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'report.txt' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toBe('Wet');
    expect(await inspect(page, 'mail-in-issue')).toEqual([]);
    await page.goBack();
    await button(page, 'Turn it off').click();
    await button(page, 'Turn off').click();
    await button(page, 'Add a help-desk address').waitFor();
  });
});
