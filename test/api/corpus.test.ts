import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { sharedAdmin } from '../support/client.js';
import { answersTo } from '../support/answers.js';

const corpus = process.env.ESPALIER_CORPUS;
const filesIn = (folder) =>
  readdirSync(path.join(corpus, folder), { recursive: true })
    .filter((file) => /\.(bpmn|xml)$/.test(file))
    .map((file) => path.join(folder, file))
    .sort();
const files = corpus ? [...filesIn('bpmn'), ...filesIn('jpdl')] : [];

/** Its exporter has left out the flow that leads to them. */
const REFUSED = { 'bpmn/miwg-bonita/C.1.0-export.bpmn': /“Review succesful” is unreachable/ };

/** Takes each step's buttons and answers in turn, so that a loop is left on a later pass. */
async function pressThrough(admin, id, first) {
  for (let turn = 0; turn < 150; turn++) {
    const [step] = await admin.steps(id);
    const { status, waits } = await admin.read(`/projects/${id}`);
    if (status !== 'active') return status;
    if (step) {
      const choice = first + step.pass - 1;
      const outcome = step.outcomes[choice % step.outcomes.length].id;
      const variables = answersTo(step, choice);
      await admin.create(`/steps/${step.id}/complete`, { outcome, variables });
    } else {
      const { tokens } = await admin.read(`/processes/${id}/tokens`);
      const wait = waits.find(({ elementId }) =>
        tokens.some((token) => token.elementId === elementId),
      );
      // A timer of a second or so may have fired by itself meanwhile.
      await admin.post(`/processes/${id}/waits/${encodeURIComponent(wait?.elementId)}/end`);
    }
  }
  return 'still running';
}

(corpus ? describe : describe.skip)('other tools’ files, from ESPALIER_CORPUS', () => {
  let admin;
  beforeAll(async () => {
    admin = await sharedAdmin();
    // Those that other files call.
    for (const file of files.filter((each) => /reviewInvoice|C\.9\.[12]/.test(each))) {
      await admin.create('/definitions', readFileSync(path.join(corpus, file)));
    }
  });

  test('the folder holds them all', () => {
    expect([filesIn('bpmn').length, filesIn('jpdl').length]).toEqual([36, 9]);
  });

  for (const file of files.filter((each) => !REFUSED[each])) {
    test(`${file} publishes unchanged, and each of its processes runs to an end`, async () => {
      const { others, ...first } = await admin.create(
        '/definitions',
        readFileSync(path.join(corpus, file)),
      );
      for (const { key } of [first, ...others]) {
        const outline = await admin.read(`/definitions/${encodeURIComponent(key)}/outline`);
        for (const choice of [0, 1]) {
          const start = { name: file, definition: key, variables: answersTo(outline, choice) };
          const { id } = await admin.create('/projects', start);
          expect(await pressThrough(admin, id, choice)).toMatch(/done|failed/);
        }
      }
    });
  }

  for (const file of files.filter((each) => REFUSED[each])) {
    test(`${file} is refused with the element and the reason`, async () => {
      const { body } = await admin.post('/definitions', readFileSync(path.join(corpus, file)));
      expect(body.problems[0]).toMatchObject({
        elementId: expect.any(String),
        message: expect.stringMatching(REFUSED[file]),
      });
    });
  }
});
