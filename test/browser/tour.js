// `npm run test:screens`: opens every route on the latest release's sample data, wide and narrow,
// light and dark. Paths as arguments narrow it down.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { inspect, NO_GPU } from '../support/browser.js';
import { Client, PASSWORD } from '../support/client.js';
import { sql } from '../support/databases.js';
import { ADMIN_PASSWORD, Espalier } from '../support/espalier.js';
import { findBrowser } from '../support/find-browser.js';

const FOLDER = 'test/fixtures/releases';
const [WIDE, PHONE] = [
  { width: 1440, height: 900 },
  { width: 390, height: 844 },
];
const LOOKS = {
  'wide-light': [WIDE, 'light'],
  'wide-dark': [WIDE, 'dark'],
  'phone-dark': [PHONE, 'dark'],
  'phone-light': [PHONE, 'light'],
};

const any = (table) => `select id from ${table} order by id limit 1`;
const SAMPLE = "select id from tasks where name = 'Sample: oak reception desk'";

/** What to put into a route, by how the route begins. */
const SUBJECTS = {
  '/projects/': SAMPLE,
  '/tasks/': SAMPLE,
  '/instances/': SAMPLE,
  '/definitions/': `select v.key from processes p join versions v on v.id = p.version_id where p.id = (${SAMPLE})`,
  '/steps/': `select id from passes where closed_at is null and project_id = (${SAMPLE})`,
  '/migrations/': any('process_migrations'),
  '/access/areas/': any('areas'),
  '/access/roles/': any('roles'),
  '/meetings/': any('meetings'),
  '/dashboards/': "select 'manager'",
  '/settings/dashboards/': "select 'worker'",
  '/documents/': any('documents'),
  '/folders/': any('storage_links'),
  '/import/basecamp/': any('basecamp_imports'),
  '/issues/': any('issues'),
  '/people/': any('people'),
  '/public/': 'select token from public_pages',
  '/settings/scheduler/': any('scheduled_jobs'),
  '/talk/news/': any('news'),
  '/talk/messages/': any('conversations'),
  '/talk/boards/': any('boards'),
};

async function pathOf(route, databaseUrl) {
  if (route === '/:rest(.*)') return '/nowhere';
  if (!route.includes(':')) return route;
  const query = SUBJECTS[route.split(':')[0]];
  assert.ok(query, `Give ${route} a subject`);
  const [row] = await sql(databaseUrl, query);
  return route.replace(/:\w+\??/, Object.values(row)[0]);
}

/** The administrator, or a newcomer with the role, who works on the sample project. */
async function visitor({ url, services }, role) {
  if (!role) return { login: 'admin', password: ADMIN_PASSWORD };
  const admin = await Client.signIn(url);
  const roles = role === 'Worker' ? [] : [role];
  const { id: resourceId, login } = await admin.hire('Sample newcomer', { roles });
  const [{ id }] = await sql(services.databaseUrl, SAMPLE);
  await admin.create(`/tasks/${id}/assignments`, { resourceId, role: 'Worker' });
  return { login, password: PASSWORD };
}

async function faultsAt(page, route, path) {
  const faults = [];
  const note = (error) => faults.push(error.message);
  page.on('pageerror', note);
  await page.goto(path);
  await page.getByRole('heading', { level: 1 }).first().waitFor().catch(note);
  await page.waitForTimeout(1_200);
  const name = route.replace(/\W+/g, '-').replace(/^-|-$/g, '') || 'home';
  for (const [look, [viewport, colorScheme]] of Object.entries(LOOKS)) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(200);
    const found = await inspect(page, `tour/${name}.${look}`);
    const spill = await page.evaluate(
      '[...document.querySelectorAll("html, main")].some((it) => it.scrollWidth > it.clientWidth + 1)',
    );
    if (spill) found.push('is wider than the window');
    faults.push(...found.map((fault) => `${look}: ${fault}`));
  }
  await page.setViewportSize(WIDE);
  page.off('pageerror', note);
  return faults;
}

const backup = `${FOLDER}/${readdirSync(FOLDER).findLast((name) => name.endsWith('.zip'))}`;
const { secretKey } = JSON.parse(gunzipSync(readFileSync(backup.replace(/zip$/, 'json.gz'))));
const espalier = new Espalier({ ESPALIER_SECRET_KEY: secretKey });
const { executablePath, env } = await findBrowser();
const browser = await chromium.launch({
  args: NO_GPU,
  executablePath,
  env: { ...process.env, ...env },
});
try {
  const { code, output } = await espalier.run(['restore', backup]);
  assert.equal(code, 0, output);
  await espalier.start();
  const options = { baseURL: espalier.url, viewport: WIDE, reducedMotion: 'reduce' };
  const page = await browser.newPage({ ...options, locale: process.env.LOCALE ?? 'en-GB' });
  page.setDefaultTimeout(15_000);
  const data = await visitor(espalier, process.env.ROLE);
  assert.ok((await page.request.post('/api/v1/session', { data })).ok());
  await page.goto('/');
  await page.getByRole('navigation').first().waitFor();
  const all = await page.evaluate(
    'app.__vue_app__.config.globalProperties.$router.getRoutes().map((route) => route.path)',
  );
  const wanted = process.argv.slice(2);
  const routes = all.filter((route) => !wanted.length || wanted.includes(route)).sort();
  assert.ok(routes.length, 'No such route');
  for (const route of routes) {
    const faults = await pathOf(route, espalier.services.databaseUrl)
      .then((path) => faultsAt(page, route, path))
      .catch((error) => [error.message]);
    console.log([route, ...faults].join('\n  '));
    if (faults.length) process.exitCode = 1;
  }
  console.log(`${routes.length} routes. The screenshots are in test-output/tour/.`);
} finally {
  await browser.close();
  await espalier.dispose();
}
