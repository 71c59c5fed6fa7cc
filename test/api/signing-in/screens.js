import { button, inspect, signIn, useBrowser } from '../../support/browser.js';
import { PASSWORD } from '../../support/client.js';
import { appCode, query } from '../../support/signing-in.js';

export function screenTests(own) {
  const visit = useBrowser();
  const field = (scope, label) => scope.getByLabel(label, { exact: true });
  const TALL = { viewport: { width: 1200, height: 1900 } };

  test('an administrator sets up single sign-on, and a newcomer uses it', async () => {
    await own.set('oidc', { secret: '' });
    // The provider is on another port, to which this one test may go.
    const page = await visit({ url: 'http://127.0.0.1', login: 'admin' }, `${own.url}/settings`, {
      ...TALL,
      byForm: true,
    });
    await page.getByRole('link', { name: 'Signing in' }).click();
    const form = page.getByRole('form', { name: 'OpenID Connect' });
    await field(form, 'Offer single sign-on').check();
    await field(form, 'Add people at their first sign-in').check();
    await field(form, 'Issuer').fill(own.oidc.issuer);
    await field(form, 'Client ID').fill(own.oidc.clientId);
    await field(form, 'Client secret').fill(own.oidc.secret);
    await button(form, 'Save').click();
    await form.getByText('One is stored').waitFor();
    await button(form, 'Test').click();
    await form.getByText('didn’t object').waitFor();
    expect(await inspect(page, 'sign-in-settings')).toEqual([]);

    await button(page, 'Sign out').click();
    await field(page, 'Login').waitFor();
    await page.goto(`${own.url}/account`);
    own.sso.account = { sub: 'browser', name: 'Sample visitor' };
    await button(page, 'Continue with single sign-on').click();
    await page.getByText('Your account is connected').waitFor();
    expect(await field(page, 'Present password').count()).toBe(0);
  });

  test('a person adds a second factor, forgets their password, and lets it expire', async () => {
    const id = await own.add('walker');
    await own.signIn('walker');
    const page = await visit({ url: own.url, login: 'walker' }, '/account', {
      viewport: { width: 1200, height: 1100 },
    });
    await button(page, 'Set up').click();
    await field(page, 'Your password').fill(PASSWORD);
    await button(page, 'Continue').click();
    const factor = page.getByRole('region', { name: 'Second factor' });
    const key = await factor.locator('code').innerText();
    expect(await inspect(page, 'second-factor')).toEqual([]);
    await field(page, 'Code that the app shows').fill(appCode(key));
    await button(page, 'Turn on').click();
    const recoveryCode = await factor.locator('li').first().innerText();
    await button(page, 'Sign out node').click();
    await button(page, 'Sign out everywhere else').waitFor({ state: 'detached' });
    expect(await inspect(page, 'recovery-codes')).toEqual([]);

    await button(page, 'Sign out').click();
    await page.getByRole('link', { name: 'Forgot your password?' }).click();
    await field(page, 'Login or mail address').fill('walker');
    await button(page, 'Mail me a link').click();
    await page.goto(await own.linkFor('walker'));
    await field(page, 'New password').fill('second-password');
    expect(await inspect(page, 'reset-password')).toEqual([]);
    await button(page, 'Set the password').click();
    await page.getByRole('link', { name: 'Sign in with it' }).click();

    await own.set('passwords', { expiryDays: 1 });
    await query(
      own.espalier.services,
      "update people set password_set_at = '2020-01-01' where id = $1",
      id,
    );
    await field(page, 'Login').fill('walker');
    for (const [label, text] of [
      ['Password', 'second-password'],
      ['New password', 'third-password'],
    ]) {
      await field(page, label).fill(text);
      await page.keyboard.press('Enter');
    }
    await field(page, 'Code').fill(recoveryCode);
    expect(await inspect(page, 'sign-in-with-code')).toEqual([]);
    await page.keyboard.press('Enter');

    await button(page, 'Sign out').click();
    await signIn(page, 'admin');
    await page.goto('/people?q=Sample+person');
    await page.getByRole('row', { name: 'walker' }).getByRole('button').click();
    await button(page, 'Remove the second factor').click();
    await button(page, 'Remove').click();
    await page.getByText('Has a second factor').waitFor({ state: 'detached' });
    expect((await own.signIn('walker', 'third-password')).status).toBe(200);

    await own.set('proxy', { isOn: true, addresses: ['127.0.0.1'] });
    await page.context().clearCookies();
    await page.setExtraHTTPHeaders({ 'remote-user': 'walker' });
    await page.goto('/account');
    await page.getByText('with the proxy').waitFor();
  });
}
