import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { sharedAdmin } from '../support/client.js';

const folder = process.env.ESPALIER_CORPUS && path.join(process.env.ESPALIER_CORPUS, 'bpmn');
const files = folder
  ? readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.bpmn'))
  : [];
const mustRun = (file) => /A\.[123]\.0/.test(file);

/** Takes each step's buttons in turn, so that a loop is left on a later pass. */
async function pressThrough(admin, id, firstButton) {
  for (let presses = 0; presses < 100; presses++) {
    const [step] = await admin.steps(id);
    const { status, waits } = await admin.read(`/projects/${id}`);
    if (status !== 'active') return status;
    if (step) {
      const outcome = step.outcomes[(firstButton + step.pass - 1) % step.outcomes.length].id;
      await admin.create(`/steps/${step.id}/complete`, { outcome });
    } else {
      await admin.create(`/processes/${id}/waits/${waits[0].elementId}/end`);
    }
  }
  return 'still running';
}

(folder ? describe : describe.skip)('other tools’ files, from ESPALIER_CORPUS', () => {
  let admin;
  beforeAll(async () => (admin = await sharedAdmin()));

  test('the folder holds the files that must run', () => {
    expect(files.filter(mustRun).length).toBeGreaterThanOrEqual(11);
  });

  for (const file of files.filter(mustRun)) {
    test(`${file} publishes unchanged, and runs to its end by every button`, async () => {
      const { key } = await admin.create('/definitions', readFileSync(path.join(folder, file)));
      for (const firstButton of [0, 1, 2]) {
        const { id } = await admin.create('/projects', { name: file, definition: key });
        expect(await pressThrough(admin, id, firstButton)).toBe('done');
      }
    });
  }

  for (const file of files.filter((each) => !mustRun(each))) {
    test(`${file} publishes, or is refused with the element named`, async () => {
      const { status, body } = await admin.post(
        '/definitions',
        readFileSync(path.join(folder, file)),
      );
      expect([201, 422]).toContain(status);
      expect((body.problems ?? []).filter((problem) => !problem.elementId)).toEqual([]);
    });
  }
});
