// Times edits to a long chain of tasks through HTTP and Temporal, and opening it in Chromium.
import { inPages } from './browser.js';
import { medianOf, rounded, timed } from './measure.js';

/** One-day tasks, each after the one before, and one more that nothing depends on. */
async function chainOf(manager, length) {
  const { id } = await manager.create('/projects', { name: 'Bench', start: '2030-01-07' });
  const ids = Array.from({ length }, () => crypto.randomUUID());
  const edits = ids.flatMap((to, at) => [
    { action: 'add', id: to, parentId: id, name: `Task ${at + 1}` },
    ...(at ? [{ action: 'link', from: ids[at - 1], to }] : []),
  ]);
  while (edits.length) await manager.editMany(id, ...edits.splice(0, 4000));
  return { id, ids, loose: (await manager.create('/tasks', { parentId: id, name: 'Loose' })).id };
}

async function edit(manager, id, change, expected) {
  let changed;
  const time = await timed(async () => ({ changed } = await manager.edit(id, change)));
  if (changed.length < expected)
    throw new Error(`Only ${changed.length} of ${expected} tasks changed`);
  return time;
}

const moveHead = (manager, { ids }) =>
  medianOf(9, (round) =>
    edit(manager, ids[0], { start: round % 2 ? '2030-01-07' : '2030-01-14' }, ids.length),
  );

/** From navigation, with nothing cached, until `use` is done. */
const opening = (person, path, use) =>
  inPages(person, (page) => timed(() => page.goto(path).then(() => use(page))));

async function pickInGantt(page) {
  await page.locator('.gantt_task_line').first().waitFor();
  await page.locator('.task-name:text-is("Task 5")').click();
  await page.locator('h2:has-text("Task 5")').waitFor();
}

async function typeInEditor(page) {
  await page.locator('[role=gridcell]:text-is("Task 5")').dblclick();
  await page.locator('[role=grid] input').waitFor();
}

export async function plan(admin) {
  const manager = await admin.hire('Sample manager', { roles: ['Operational'] });
  const [small, large] = [await chainOf(manager, 1_000), await chainOf(manager, 10_000)];
  const [ofSmall, ofLarge] = [await moveHead(manager, small), await moveHead(manager, large)];
  const ofOne = await medianOf(30, (round) =>
    edit(manager, large.loose, { duration: 2 + round }, 1),
  );
  const row = (measured, target) => ({
    measured: rounded(measured),
    ...(target && { target, met: measured <= target }),
  });
  const figures = {
    'move the head of 1,000, ms': row(ofSmall),
    'move the head of 10,000, ms': row(ofLarge, 1000),
    '10,000 against 1,000, times': row(ofLarge / ofSmall, 12),
    'edit one task of 10,000, ms': row(ofOne, 150),
  };
  figures['open the tree and Gantt, ms'] = row(
    await opening(manager, `/projects/${large.id}`, pickInGantt),
    2000,
  );
  figures['open the tree editor, ms'] = row(
    await opening(manager, `/projects/${large.id}/edit`, typeInEditor),
    2000,
  );
  console.table(figures);
}
