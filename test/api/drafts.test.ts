import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, ann, bob;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, bob] = [await hire('Sample Ann'), await hire('Sample Bob')];
});
const hire = (name) => admin.hire(name, { roles: ['Process designer'] });

/** A person's modeller, open on a draft. */
function open(person, id = crypto.randomUUID()) {
  const windowId = crypto.randomUUID();
  return {
    id,
    save: (xml, revision, more) =>
      person.put(`/drafts/${id}`, { name: 'Draft', xml, revision, windowId, ...more }),
    attend: () => person.put(`/drafts/${id}/windows/${windowId}`),
    leave: () => person.remove(`/drafts/${id}/windows/${windowId}`),
  };
}

test('a draft is kept as it is, listed for every designer, and discarded', async () => {
  const base = { key: `test-${crypto.randomUUID()}`, version: 2 };
  const own = open(ann);
  await own.save('<half', 0, { base });
  const large = `<done>${'é'.repeat(LIMITS.jsonBytes)}</done>`;
  expect((await own.save(large, 1)).body).toEqual({ revision: 2 });
  expect((await bob.read(`/drafts/${own.id}`)).xml).toBe(large);
  expect((await bob.read(`/drafts?key=${base.key}`)).items).toMatchObject([
    { id: own.id, base, revision: 2, savedBy: 'Sample Ann' },
  ]);

  expect(await bob.delete(`/drafts/${own.id}?revision=1`)).toMatchObject(
    problem(409, 'draft_changed'),
  );
  await bob.remove(`/drafts/${own.id}?revision=2`);
  expect(await own.save('<later/>', 2)).toMatchObject(problem(404, 'not_found'));
  expect(await own.attend()).toMatchObject(problem(404, 'not_found'));
});

test('of saves from the same revision one is kept, and the others are told whose', async () => {
  const { id, save } = open(ann);
  await save('<first/>', 0);
  const answers = await Promise.all([0, 1, 2, 3].map((n) => open(bob, id).save(`<n${n}/>`, 1)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
  expect(await save('<late/>', 1)).toMatchObject(problem(409, 'draft_changed', /^Sample Bob/));
  expect(await save('<anew/>', 0)).toMatchObject(problem(409, 'draft_changed'));
  const kept = answers.findIndex(({ status }) => status === 200);
  expect((await ann.read(`/drafts/${id}`)).xml).toBe(`<n${kept}/>`);
});

test('a window that missed the answer to its own save goes on saving', async () => {
  const { save } = open(ann);
  await save('<a/>', 0);
  expect((await save('<b/>', 0)).body).toEqual({ revision: 2 });
});

test('each window learns who else has the draft open', async () => {
  const first = open(ann);
  await first.save('<a/>', 0);
  const second = open(bob, first.id);
  const others = async (window) => (await window.attend()).body.editors.map(({ name }) => name);
  expect(await others(first)).toEqual([]);
  expect(await others(second)).toEqual(['Sample Ann']);
  expect(await others(first)).toEqual(['Sample Bob']);
  await second.leave();
  expect(await others(first)).toEqual([]);
  expect(await others(open(ann, first.id))).toEqual(['Sample Ann']);
});

test('publishing removes a draft, unless it is refused or the draft has moved on', async () => {
  const [xml, { id, save }] = [d.sequence('A'), open(ann)];
  await save(xml, 0);
  await open(bob, id).save(xml, 1);
  const publish = (file, at) => ann.post(`/definitions?draftId=${id}&draftRevision=${at}`, file);
  expect((await publish('<broken', 2)).status).toBe(422);
  expect(await publish(xml, 1)).toMatchObject(problem(409, 'draft_changed'));
  expect(await publish(xml, 2)).toMatchObject({ status: 201, body: { version: 1 } });
  expect((await ann.get(`/drafts/${id}`)).status).toBe(404);
});

test('a person’s drafts have a limit, which leaves those that exist editable', async () => {
  const busy = await hire('Sample busy designer');
  const windows = Array.from({ length: LIMITS.draftsPerPerson + 2 }, () => open(busy));
  const answers = await Promise.all(windows.map(({ save }) => save('<a/>', 0)));
  const refused = problem(422, 'too_many_drafts', /100 drafts/);
  expect(answers.filter(({ status }) => status !== 200)).toMatchObject([refused, refused]);
  const kept = windows.filter((_, index) => answers[index].status === 200);
  expect((await kept[0].save('<b/>', 1)).status).toBe(200);
  await Promise.all(kept.map(({ id }) => busy.remove(`/drafts/${id}`)));
});
