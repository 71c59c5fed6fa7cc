import { button, inspect, type, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin, withDays } from '../support/client.js';

const visit = useBrowser();
let manager;
beforeAll(
  async () =>
    (manager = await (await sharedAdmin()).hire('Sample planner', { roles: ['Operational'] })),
);

const bar = (page, id) => page.locator(`.gantt_task_line[data-task-id="${id}"]`);
const saved = (id, outline) =>
  eventually(async () => expect(await manager.outline(id, withDays)).toBe(outline), 15_000);

/** Drags the middle of `handle` by a number of days, or onto the first half of another bar. */
async function drag(page, handle, to) {
  const pointIn = async (element, share) => {
    const { x, y, width, height } = await element.boundingBox();
    return [x + width * share, y + height / 2];
  };
  const [x, y] = await pointIn(handle, 0.5);
  const { width } = await page.locator('.gantt_task_cell').first().boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  // The Gantt heeds the mouse only every few milliseconds.
  for (const [toX, toY] of [
    [x + 8, y],
    ...Array(2).fill(typeof to === 'number' ? [x + to * width, y] : await pointIn(to, 0.25)),
  ]) {
    await page.waitForTimeout(80);
    await page.mouse.move(toX, toY, { steps: 4 });
  }
  await page.waitForTimeout(80);
  await page.mouse.up();
}

const paste = (page, text) =>
  page.evaluate((copied) => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData('text/plain', copied);
    globalThis.document.activeElement.dispatchEvent(
      new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true }),
    );
  }, text);

test('a plan is built by keyboard, a bar is dragged, and a milestone stops the next drag', async () => {
  const { id } = await manager.plan('');
  const page = await visit(manager, `/projects/${id}/edit`, { timezoneId: 'America/Sao_Paulo' });
  await page.getByRole('grid').waitFor();
  await type(page, 'Enter "Design" Tab "1+1" Enter "Build" Enter Tab "Frame" Tab "3" Enter');
  await type(
    page,
    '"Roof" Tab "2d" Tab Tab Tab "Frame" Enter Shift+Tab "Open" Tab Tab Tab Tab "3" Enter Enter',
  );
  await type(page, 'ArrowUp ArrowUp ArrowUp End ArrowLeft ArrowLeft "2" Enter');
  await page.locator('.foreseen', { hasText: '10/03/2077' }).first().waitFor();
  expect(await manager.outline(id)).toBe('');
  expect(await inspect(page, 'tree-editor')).toEqual([]);
  await type(page, 'Control+s');
  await saved(id, 'Design=1-2 Build=3-9 (Frame=3-5 Roof=8-9) Open=10-10');

  const { Design, Open } = await manager.tasks(id);
  await page.getByText(/^Saved \d+ edits/).waitFor();
  await page.getByRole('link', { name: 'Plan', exact: true }).click();
  await bar(page, Design.id).waitFor();
  await drag(page, bar(page, Design.id), 1);
  await saved(id, 'Design=2-3 Build=4-10 (Frame=4-8 Roof=9-10) Open=11-11');

  await button(page, 'Open').click();
  await page.getByRole('heading', { name: /Open/ }).waitFor();
  await button(page, 'Edit').click();
  await page.getByLabel('The start is a milestone').check();
  await button(page, 'Save').click();
  await page.locator(`.pinned-start[data-task-id="${Open.id}"]`).waitFor();
  const place = await bar(page, Design.id).boundingBox();
  await drag(page, bar(page, Design.id), 2);
  await page
    .getByRole('alert')
    .getByText(/milestone at the start of “Open”.*“Design” → .*“Open”/)
    .waitFor();
  expect(await bar(page, Design.id).boundingBox()).toEqual(place);
  expect(await inspect(page, 'milestone')).toEqual([]);
  await saved(id, 'Design=2-3 Build=4-10 (Frame=4-8 Roof=9-10) Open=11-11');
});

test('bars are resized and linked, and shown against a baseline and the critical path', async () => {
  const { id, A, B, C } = await manager.plan('A:3 B:2 C:3');
  const page = await visit(manager, `/projects/${id}`);
  await button(page, 'Keep a baseline').click();
  await page.getByLabel('Baseline name').fill('Offer');
  await type(page, 'Enter');
  await bar(page, A).locator('.baseline').waitFor();

  await bar(page, A).hover();
  await drag(page, bar(page, A).locator('.gantt_task_drag.task_right'), 1);
  await bar(page, A).getByText('1 day later').waitFor();
  await bar(page, A).hover();
  await drag(page, bar(page, A).locator('.task_right .gantt_link_point'), bar(page, B));
  await saved(id, 'A=1-4 B=5-8 C=1-3');
  await page.getByLabel('Critical path').check();
  await bar(page, C).getByText('slack 3').waitFor();
  expect(await page.locator('.gantt_task_line.critical').count()).toBe(2);
  expect(await inspect(page, 'baseline')).toEqual([]);

  await button(page, 'Undo').click();
  await saved(id, 'A=1-4 B=1-2 C=1-3');
  await page.getByText('Undone: link “B”').waitFor();
  await type(page, 'Control+z');
  await saved(id, 'A=1-3 B=1-2 C=1-3');
  await page.getByLabel('Zoom').selectOption('Months');
  await page.locator('.gantt_scale_cell', { hasText: 'Apr' }).first().waitFor();
});

test('a pasted list is rearranged and saved; a refusal, and somebody else’s edit, lose none of it', async () => {
  const { id, Old } = await manager.plan('Old Gone');
  const page = await visit(manager, `/projects/${id}/edit`);
  await page.getByRole('gridcell', { name: 'Gone' }).click();
  await paste(page, '- One\r\n    - a\t2\r\n\r\n    - b\r\n- Two');
  await type(
    page,
    'Alt+ArrowUp ArrowUp Control+Delete Control+z Control+Delete ArrowDown Alt+ArrowRight',
  );
  await manager.edit(Old, { name: 'Theirs' });
  await page.getByRole('gridcell', { name: 'Theirs' }).click();

  await type(page, 'ArrowRight ArrowRight "someday" Enter');
  await page.getByRole('alert').getByText('“someday” isn’t a day').waitFor();
  await type(page, 'Escape ArrowDown End ArrowLeft ArrowLeft "a" Enter');
  await page
    .getByRole('alert')
    .getByText(/“a” and “Two” can’t be linked/)
    .waitFor();
  await type(page, 'Control+z Control+s');
  await page.getByRole('dialog').getByText('Gone: to the trash').waitFor();
  await button(page.getByRole('dialog'), 'Save').click();
  await saved(id, 'Theirs=1-1 Two=1-2 (One=1-2 (a=1-2 b=1-1))');
});

test('the editor queues saves, asks before it undoes one, and drops typing in a row that is gone', async () => {
  const { id, A } = await manager.plan('A');
  const page = await visit(manager, `/projects/${id}/edit`);
  await page.getByRole('gridcell', { name: 'A', exact: true }).click();
  await type(page, 'Enter "B" Control+s Enter "C" Control+s');
  await saved(id, 'A=1-1 B=1-1 C=1-1');
  await button(page, 'Save').waitFor();
  await type(page, 'Control+z');
  await button(page.getByRole('dialog'), 'Cancel').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await page.getByRole('gridcell', { name: 'A', exact: true }).click();
  await type(page, 'ArrowRight "7"');
  await manager.remove(`/tasks/${A}`);
  await page.getByRole('alert').getByText('removed the row in which you were typing “7”').waitFor();
  expect(await button(page, 'Save').isDisabled()).toBe(true);
});

test('in a small window the bars stay, the side panel keeps what is typed, and pickers take typing', async () => {
  const { id, A } = await manager.plan('A Beta');
  const page = await visit(manager, `/projects/${id}?task=${A}`, {
    viewport: { width: 1100, height: 720 },
  });
  await button(page, 'Edit').click();
  await type(page, '"x"');
  await button(page, 'Beta').click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await button(page, 'Save').click();
  // Or the menu would open under the pointer, and the arrows would start from there.
  await page.mouse.move(0, 0);
  await button(page, 'More').press('Enter');
  await type(page, 'ArrowDown ArrowDown Enter');
  await page.getByRole('dialog').locator(':focus').waitFor();
  await type(page, '"Beta"');
  await page.locator('.n-base-select-option--pending', { hasText: 'Beta' }).waitFor();
  await type(page, 'Enter');
  await button(page.getByRole('dialog'), 'Move').click();
  await eventually(
    async () => expect(await manager.outline(id)).toMatch(/^Beta \((Ax|xA)\)$/),
    15_000,
  );

  await button(page, 'Hide the panel').click();
  await page.locator('.gantt_grid_head_cell', { hasText: 'Days' }).waitFor();
  expect(await inspect(page, 'small-window')).toEqual([]);
  await button(page, 'Today').click();
  await page.locator('.gantt .today').waitFor();
});
