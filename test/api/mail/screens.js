import { field, REQUIRED, stepWith } from '../../engine/forms/sample-form.js';
import { button, inspect, useBrowser } from '../../support/browser.js';
import { eventually } from '../../support/client.js';
import { linkIn, oneClickOf } from './own-espalier.js';

export function screenTests(own) {
  const visit = useBrowser();

  test('a mail’s button leads through sign-in to a page that asks; then a digest, and unsubscribing', async () => {
    const kim = await own.hire('Kim');
    const form = [field('textfield', 'reason', { label: 'Reason', ...REQUIRED })];
    const projectId = await own.approval(kim, 'Sample purchase', stepWith('Review', form));
    await own.post(await own.followed(kim, 'Sample roof'), 'The **tiles** are here.');
    const [mail, posted] = [await own.mailTo(kim, /Review/), await own.mailTo(kim, /diary/)];

    const page = await visit(kim, linkIn(mail, 'Refuse'), { timezoneId: 'Europe/Rome' });
    await page.getByText('Nothing has happened yet. Press “Refuse” to confirm.').waitFor();
    await page.getByLabel('Reason').fill('Too dear');
    await page.getByLabel('Comment').fill('Sorry');
    expect(await inspect(page, 'mail-confirm')).toEqual([]);
    expect((await own.admin.statuses(projectId)).Review).toBe('active/1');
    await button(page, 'Refuse').click();
    await page.getByText('“Review” is no longer open: it was completed by you.').waitFor();
    expect(await inspect(page, 'mail-confirmed')).toEqual([]);
    expect(await own.admin.passes(projectId, 'Review')).toMatchObject([
      { presses: [{ label: 'Refuse', comment: 'Sorry', answers: [{ value: 'Too dear' }] }] },
    ]);

    await page.goto('/inbox/settings');
    const options = page.getByRole('form', { name: 'Mail', exact: true });
    await options.getByLabel('Mail my notifications').selectOption('In a daily digest');
    await options.getByLabel('Hour in Europe/Rome').selectOption('18:00');
    await button(options, 'Save').click();
    await page.getByText('Your mail options are saved.').waitFor();
    expect(await inspect(page, 'mail-options')).toEqual([]);
    expect(await kim.read('/mail-options')).toMatchObject({
      digestHour: 18,
      timeZone: 'Europe/Rome',
    });

    await page.context().clearCookies();
    await page.goto(oneClickOf(posted), { waitUntil: 'commit' });
    await page.getByText('Ends the subscription to “Sample roof”').waitFor();
    expect(await inspect(page, 'mail-unsubscribe')).toEqual([]);
    await button(page, 'Turn off all notification mail').click();
    await page.getByText('no more notifications').waitFor();
    expect((await kim.read('/mail-options')).delivery).toBe('none');

    await page.goto('about:blank');
    await page.setContent(mail.html);
    expect(await inspect(page, 'mail-itself')).toEqual([]);
  });

  test('an administrator tries and saves the settings, and retries a mail from the log', async () => {
    const lee = await own.hire('Lee');
    own.smtp.refusals = { [lee.email]: 550 };
    await own.approval(lee, 'Sample leave');
    await own.logged(lee, 'failed');
    own.smtp.refusals = {};

    const page = await visit(own.admin, '/settings/mail', {
      viewport: { width: 1280, height: 1100 },
    });
    await page.getByLabel('Sender').fill('Sample office <office@example.com>');
    await button(page, 'Send a test').click();
    await page.getByText('Say where the test should go').waitFor();
    await page.getByLabel('Send the test to').fill('me@example.com');
    await button(page, 'Send a test').click();
    await page.getByText('The mail server took a mail for me@example.com.').waitFor();
    await button(page, 'Save').click();
    await page.getByText('The settings are saved.').waitFor();
    expect(await inspect(page, 'mail-settings')).toEqual([]);

    await page.getByLabel('Status').selectOption('Failed');
    await page.getByLabel('Find a recipient or subject').fill('lee@');
    await eventually(async () => expect(await button(page, 'Retry').count()).toBe(1));
    await button(page, 'Retry').click();
    expect((await own.mailTo(lee, /Sample leave/)).from.value[0].name).toBe('Sample office');
  });
}
