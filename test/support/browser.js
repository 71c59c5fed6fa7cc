import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { PASSWORD, shared } from './client.js';
import { ADMIN_PASSWORD } from './espalier.js';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Imitating a graphics card would take a third of the browser's time. */
export const NO_GPU = ['--disable-gpu', '--disable-software-rasterizer'];

/** The other rules take time, and what they find would be thrown away. */
const ONLY_SERIOUS = `axe.configure({
  rules: axe._audit.rules
    .filter(({ impact }) => impact === 'minor' || impact === 'moderate')
    .map(({ id }) => ({ id, enabled: false })),
})`;

/**
 * Gives a test file a browser. A script error, a breach of the content policy or a request to
 * another host fails the test in which it happens.
 */
export function useBrowser() {
  let browser;
  let faults = [];
  beforeAll(async () => {
    const { executablePath, env } = shared().browser;
    browser = await chromium.launch({
      args: NO_GPU,
      executablePath,
      env: { ...process.env, ...env },
    });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(() => browser.close());

  /** A page at `path`, signed in as the person of an API client; with `byForm`, as people do it. */
  return async function visit({ url, login }, path, { byForm, ...options } = {}) {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({
      baseURL: url,
      viewport,
      locale: 'en-GB',
      reducedMotion: 'reduce',
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content.Security/i.test(message.text()) && faults.push(message.text()),
    );
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(url)) faults.push(request.url());
    });
    const data = { login, password: passwordOf(login) };
    if (!byForm) await context.request.post('/api/v1/session', { data, failOnStatusCode: true });
    await page.goto(path);
    await (byForm ? signIn(page, login) : page.getByRole('navigation').first().waitFor());
    return page;
  };
}

const passwordOf = (login) => (login === 'admin' ? ADMIN_PASSWORD : PASSWORD);

export async function signIn(page, login) {
  await page.getByLabel('Login', { exact: true }).fill(login);
  await page.getByLabel('Password', { exact: true }).fill(passwordOf(login));
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('navigation').waitFor();
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export async function pick(page, label, name) {
  await page
    .getByLabel(label, { exact: true })
    .locator('xpath=ancestor::div[contains(@class,"n-select")]')
    .locator('.n-base-suffix')
    .click();
  await page.keyboard.type(name);
  await page.locator('.n-base-select-option:visible', { hasText: name }).click();
  await page.locator('.n-base-select-menu:visible').waitFor({ state: 'detached' });
}

/** Types keys such as `Enter` or `Alt+ArrowRight`; anything in quotes is typed as text. */
export async function type(page, keys) {
  for (const [key, text] of keys.matchAll(/"([^"]*)"|\S+/g)) {
    await (text === undefined ? page.keyboard.press(key) : page.keyboard.type(text));
  }
}

export async function choose(page, item) {
  await button(page, 'More').click();
  await page.locator('.n-dropdown-option', { hasText: item }).click();
}

/** Waits until the tree shows a task with this text, such as `Active pass 2`. */
export const treeShows = (page, name, text) =>
  page.locator('.gantt_row', { has: button(page, name), hasText: text }).waitFor();

/** Keeps a screenshot in test-output/, and gives the serious faults that axe finds on the screen. */
export async function inspect(page, name) {
  await page.evaluate('Promise.allSettled(document.getAnimations().map((each) => each.finished))');
  if (process.env.SCREENSHOTS !== '0') await page.screenshot({ path: `test-output/${name}.png` });
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(`${AXE};${ONLY_SERIOUS}`);
  // A toast may begin to fade at any moment, and has too little contrast while it does.
  const { violations } = await page.evaluate(
    "axe.run({ exclude: '.n-message-container' }, { resultTypes: ['violations'], preload: false })",
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}
