// Times a kanban of 800 cards in Chromium, as a Worker sees it.
import { inPages } from './browser.js';
import { medianOf, percentile, rounded, timed } from './measure.js';

const CARDS = 800;
const [STATUSES, SEVERITIES] = [
  ['Open', 'In progress', 'In test', 'Closed'],
  ['Critical', 'High', 'Normal', 'Normal', 'Low'],
];

/** In the page: from a key until the card is drawn in the next column, and until it is saved. */
async function moveByKey() {
  const { document, KeyboardEvent, requestAnimationFrame } = globalThis;
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const card = document.querySelector('[aria-label=Open] [data-issue]');
  const start = performance.now();
  const until = async (check) => {
    do await frame();
    while (!check());
    return performance.now() - start;
  };
  const key = { key: 'ArrowRight', shiftKey: true, bubbles: true };
  card.querySelector('a').dispatchEvent(new KeyboardEvent('keydown', key));
  const moved = `[aria-label="In progress"] [data-issue="${card.dataset.issue}"]`;
  const shown = await until(() => document.querySelector(moved));
  const saved = await until(() => document.querySelector('main [role=status]').textContent);
  return { shown, saved };
}

export async function kanban(admin) {
  const worker = await admin.hire('Sample worker');
  const { id } = await admin.plan('');
  await admin.create(`/tasks/${id}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const rows = Array.from({ length: CARDS }, (_, at) => [
    ...[`Sample issue ${at} with a title of the usual length`, 'Sample text. '.repeat(20)],
    ...[STATUSES[at % 4], SEVERITIES[at % 5], worker.name, '2077-03-05', 2],
  ]);
  const csv = ['Title,Description,Status,Severity,Assignee,Due,Estimate', ...rows].join('\n');
  await admin.create(`/tasks/${id}/issues/import`, csv);
  const list = await medianOf(9, () => timed(() => worker.read('/issues?limit=1000')));
  const moves = [];
  const opening = await inPages(worker, async (page) => {
    const time = await timed(async () => {
      await page.goto(`/issues/kanban?task=${id}`);
      await page
        .locator('[data-issue]')
        .nth(CARDS - 1)
        .waitFor();
    });
    moves.push(await page.evaluate(moveByKey));
    return time;
  });
  const ofMoves = (key) =>
    percentile(
      moves.slice(-5).map((move) => move[key]),
      0.5,
    );
  console.table({
    'list 800 issues, ms': rounded(list),
    'open the kanban, ms': rounded(opening),
    'a moved card is drawn, ms': rounded(ofMoves('shown')),
    'and is saved and read again, ms': rounded(ofMoves('saved')),
  });
}
