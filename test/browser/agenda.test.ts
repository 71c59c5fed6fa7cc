import { agendaOf, at, ics, startsOf, vevent } from '../support/agenda.js';
import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const IN_ROME = { timezoneId: 'Europe/Rome' };
const PHONE = { width: 390, height: 800 };
const field = (page, label) => page.getByLabel(label, { exact: true });

let admin, ann, bob, plan;
beforeAll(async () => {
  admin = await sharedAdmin();
  const unit = await admin.create('/people', { name: 'Sample studio', kind: 'company' });
  const hire = (name) =>
    admin.hire(`Sample ${name} ${crypto.randomUUID().slice(0, 4)}`, {
      parentId: unit.id,
      email: `${crypto.randomUUID()}@example.org`,
    });
  [ann, bob] = [await hire('Ann'), await hire('Bob')];
  plan = await admin.plan('Veneering:3');
  await admin.edit(plan.Veneering, { endIsMilestone: true });
  await admin.create(`/tasks/${plan.id}/assignments`, { resourceId: ann.id, role: 'Worker' });
});

test('somebody makes a series, and moves one occurrence by dragging and one by the form', async () => {
  await bob.create('/events', { title: 'Dentist', ...at(2, 13), isPrivate: true });
  const page = await visit(ann, '/agenda?day=2077-03-01', IN_ROME);
  const dialog = page.getByRole('dialog');
  await button(page, 'New event').click();
  await field(page, 'Title').fill('Stand-up <b>');
  await field(page, 'Place').fill('Workshop');
  await field(page, 'Repeats').selectOption('Weekly');
  for (const day of ['Wed', 'Fri']) await field(page, day).check();
  await field(page, 'Stops').selectOption('After a number of times');
  await field(page, 'Times').fill('4');
  await pick(page, 'Attendees', bob.name);
  expect(await inspect(page, 'agenda-form')).toEqual([]);
  await button(dialog, 'Add').click();
  await dialog.waitFor({ state: 'detached' });

  const entries = page.locator('.agenda-entry', { hasText: 'Stand-up <b>' });
  await entries.nth(2).waitFor();
  const [monday, wednesday] = [
    await entries.nth(0).boundingBox(),
    await entries.nth(1).boundingBox(),
  ];
  const [x, y] = [wednesday.x + 20, wednesday.y + 12];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + (wednesday.x - monday.x) / 2, y + 2 * wednesday.height + 2, {
    steps: 8,
  });
  await page.mouse.up();
  await field(dialog, 'This one').check();
  expect(await inspect(page, 'agenda-move')).toEqual([]);
  await button(dialog, 'Move').click();
  await dialog.waitFor({ state: 'detached' });

  await entries.nth(2).press('Enter');
  await dialog.getByText(/Every week on Monday, Wednesday/).waitFor();
  expect(await inspect(page, 'agenda-event')).toEqual([]);
  await button(dialog, 'Change').click();
  await field(page, 'From').fill('2pm');
  await button(dialog, 'Save').click();
  await entries.filter({ hasText: '14:00' }).waitFor();
  expect(startsOf(await agendaOf(ann))).toEqual(
    ['01T08', '04T10', '05T13', '08T08'].map((time) => `2077-03-${time}:00`),
  );
  await page.getByText('◆ Veneering').waitFor();
  expect(await inspect(page, 'agenda-week')).toEqual([]);

  await pick(page, 'Whose agenda', bob.name);
  await button(page, 'Month').click();
  await page.getByText('Busy', { exact: true }).waitFor();
  expect(await inspect(page, 'agenda-month')).toEqual([]);
  await page.setViewportSize(PHONE);
  await button(page, 'List').click();
  await page.getByText('14:00 – 15:00').first().waitFor();
  expect(await inspect(page, 'agenda-list')).toEqual([]);
  await button(page, 'Day').click();
  await entries.waitFor();
  expect(await inspect(page, 'agenda-day')).toEqual([]);

  await page.goto('/time?week=2077-03-01');
  await page.getByRole('region', { name: 'Agenda' }).getByText('Stand-up <b>').nth(2).waitFor();
});

test('somebody imports a meeting, writes its minutes, makes an issue, and finds them in the diary', async () => {
  const page = await visit(ann, '/agenda/calendars', { ...IN_ROME, colorScheme: 'dark' });
  const dialog = page.getByRole('dialog');
  const buffer = Buffer.from(
    ics(
      vevent('UID:a|SUMMARY:Review|DTSTART:20770406T090000Z|DURATION:PT1H'),
      vevent('UID:b|SUMMARY:Odd'),
    ),
  );
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.ics', mimeType: 'text/calendar', buffer });
  await page.getByText('“Odd” was left out. It has no start.').waitFor();
  await button(page, 'Make a feed').click();
  await page.getByText('agenda.ics?key=').waitFor();
  expect(await inspect(page, 'agenda-calendars')).toEqual([]);

  await page.goto('/agenda?day=2077-04-06');
  await page.getByText('Review', { exact: true }).waitFor();
  expect(await inspect(page, 'agenda-dark')).toEqual([]);
  await page.getByText('Review', { exact: true }).click();
  await button(dialog, 'Points and minutes').click();
  await button(page, 'Add a point').click();
  await field(page, 'Title').fill('Timber');
  await field(page, 'Speaker').selectOption(ann.name);
  await pick(page, 'Task', 'Veneering');
  await field(page, 'Minutes').fill('Order **oak**');
  expect(await inspect(page, 'meeting-point')).toEqual([]);
  await button(dialog, 'Add').click();
  await button(page, 'Make an issue…').click();
  await button(dialog, 'Make the issue').click();
  await page.getByRole('link', { name: /^Issue #/ }).waitFor();
  await button(page, 'Mail the minutes…').click();
  await button(dialog, 'Send').click();
  await page.getByText('on their way to 1 person').waitFor();
  expect(await inspect(page, 'meeting')).toEqual([]);

  await page.emulateMedia({ media: 'print' });
  await eventually(async () =>
    expect(await page.locator('nav:visible, button:visible').count()).toBe(0),
  );
  await page.emulateMedia({ media: 'screen' });
  await page.getByRole('link', { name: 'Veneering' }).click();
  const entry = page.getByRole('region', { name: 'Diary' }).getByText('Order oak');
  await entry.scrollIntoViewIfNeeded();
  expect(await inspect(page, 'meeting-diary')).toEqual([]);
});
