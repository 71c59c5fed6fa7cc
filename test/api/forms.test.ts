import { field, REQUIRED, startWith, stepWith } from '../engine/forms/sample-form.js';
import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, ann, ben;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, ben] = await Promise.all([admin.hire('Sample Ann'), admin.hire('Sample Ben')]);
});

const REVIEW = [
  field('number', 'amount', { label: 'Amount', readonly: true }),
  field('textfield', 'account', { label: 'Account', ...REQUIRED }),
  field('radio', 'speed', { label: 'Speed', values: [{ value: 'x', label: 'Express' }] }),
];

async function inReview(signers = [ann]) {
  const id = await admin.launch(
    d.diagram(
      [d.start(), stepWith('Draft', [field('number', 'amount', REQUIRED)])],
      [stepWith('Review', REVIEW), d.xor('x'), d.end(), d.end('dropped')],
      d.path('start', 'Draft', 'Review', 'x'),
      d.flow('x', 'end', { id: 'yes' }),
      d.flow('x', 'Draft', { id: 'back' }),
      d.flow('x', 'dropped', { id: 'drop' }),
    ),
    { assignees: { Review: signers.map((each) => each.id) }, variables: { secret: 1 } },
  );
  await admin.press(id, 'Draft', { variables: { amount: 5 } });
  const step = await ann.step(id, 'Review');
  const press = (outcome, variables, who = ann) =>
    who.post(`/steps/${step.id}/complete`, { outcome, variables });
  return { id, step, press };
}

test('a step comes with its form, and with no variable that the form doesn’t name', async () => {
  const { step } = await inReview();
  expect(step.form.components).toMatchObject(REVIEW);
  expect(step.values).toEqual({ amount: 5 });
});

test('a refusal names each field, and changes nothing', async () => {
  const { id, press } = await inReview();
  const refusal = await press('yes', { amount: 1, speed: 'y', secret: 2 });
  expect(refusal).toMatchObject(problem(422, 'invalid_answers', /“Account”: Required/));
  expect(refusal.body.errors.map((e) => e.field)).toEqual(['amount', 'account', 'speed', 'secret']);
  expect((await admin.read(`/projects/${id}`)).variables).toEqual({ amount: 5, secret: 1 });
  expect((await admin.passes(id, 'Review'))[0].presses).toEqual([]);
  expect((await press('yes', { account: 'A', secret: 2 }, admin)).status).toBe(200);
});

test('sending back needs no required field, and each pass keeps its own answers', async () => {
  const { id, press } = await inReview();
  expect((await press('drop')).status).toBe(422);
  expect((await press('back', { speed: 'y' })).status).toBe(422);
  expect((await press('back', { speed: 'x' })).status).toBe(200);
  await admin.press(id, 'Draft', { variables: { amount: 6 } });
  await ann.press(id, 'Review', { outcome: 'yes', variables: { account: 'A', speed: null } });
  const answersAt = async (step) =>
    (await admin.passes(id, step)).map((pass) => pass.presses[0].answers);
  expect(await answersAt('Draft')).toMatchObject([[{ value: 5 }], [{ value: 6 }]]);
  expect(await answersAt('Review')).toEqual([
    [{ field: 'speed', label: 'Speed', value: 'x', chosen: ['Express'] }],
    [{ field: 'account', label: 'Account', value: 'A' }],
  ]);
});

test('a joint signer sees the answers so far, and a veto needs none', async () => {
  const signed = await inReview([ann, ben]);
  await signed.press('yes', { account: 'A' });
  expect((await ben.step(signed.id, 'Review')).values).toMatchObject({ account: 'A' });
  expect((await signed.press('yes', undefined, ben)).body.completed).toBe(true);
  expect((await (await inReview([ann, ben])).press('drop')).status).toBe(200);
});

test('a start form is checked, and a step asks only for what no form has supplied', async () => {
  const { key } = await admin.create(
    '/definitions',
    d.diagram(
      startWith([field('number', 'amount', REQUIRED), field('number', 'rate')]),
      [stepWith('Ask', [field('checkbox', 'ok')]), d.xor('x'), d.steps('Big', 'Small')],
      d.path('start', 'Ask', 'x', 'Small'),
      d.flow('x', 'Big', { when: 'ok and amount > 500 and rate > 1 and level > 2' }),
    ),
  );
  const project = { name: 'Test project', definition: key, assignees: { Ask: [ann.id] } };
  expect(await admin.post('/projects', project)).toMatchObject(
    problem(422, 'invalid_answers', /amount/),
  );
  const { id } = await admin.create('/projects', { ...project, variables: { amount: 900 } });
  const { variables } = await ann.step(id, 'Ask');
  expect(variables.map(({ name }) => name).sort()).toEqual(['level', 'rate']);
  await ann.press(id, 'Ask', { variables: { ok: true, rate: 2, level: 3 } });
  expect(await admin.statuses(id)).toMatchObject({ Big: 'active/1' });
});

test('a bad form blocks publishing', async () => {
  const xml = d.diagram(d.start(), stepWith('Ask', [field('number')]), d.path('start', 'Ask'));
  expect(await admin.post('/definitions', xml)).toMatchObject({
    status: 422,
    body: { problems: [{ elementId: 'Ask', code: 'bad_form' }] },
  });
});
