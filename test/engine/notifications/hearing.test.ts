import fc from 'fast-check';
import { heardBy } from '../../../engine/notifications/hearing.js';

const IDS = ['t0', 't1', 't2', 't3', 't4', 't5'];
const KINDS = ['task.dates', 'task.overdue', 'milestone.near'];

const trees = fc
  .tuple(...IDS.map(() => fc.nat()))
  .map((picks) => new Map(IDS.map((id, at) => [id, at ? IDS[picks[at] % at] : null])));
const taskId = fc.constantFrom(...IDS);
const subscriptions = fc.uniqueArray(
  fc.record({
    taskId,
    events: fc.subarray(KINDS),
    withDescendants: fc.boolean(),
    source: fc.constantFrom('own', 'role'),
  }),
  { selector: (each) => each.taskId },
);
const facts = fc.array(
  fc.record({ taskId, kind: fc.constantFrom(...KINDS), isRoutine: fc.boolean() }),
);

const byTask = (own) => new Map(own.map((each) => [each.taskId, each]));
const keyOf = ({ kind, taskId }) => `${kind} ${taskId}`;

test('a person hears once of each fact that some subscription covers, and of no other', () => {
  const property = fc.property(trees, subscriptions, facts, (parents, own, happened) => {
    const branch = (id) => [id, ...IDS.filter((each) => parents.get(each) === id).flatMap(branch)];
    const covered = own.flatMap((each) =>
      happened
        .filter((fact) => each.events.includes(fact.kind))
        .filter((fact) => each.source === 'own' || !fact.isRoutine)
        .filter((fact) =>
          (each.withDescendants ? branch(each.taskId) : [each.taskId]).includes(fact.taskId),
        ),
    );
    const heard = heardBy('me', byTask(own), happened, parents).map(({ item }) => keyOf(item));
    expect(heard.sort()).toEqual([...new Set(covered.map(keyOf))].sort());
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 300),
  });
});

test('one’s own step comes first, and says all that the rest says of its task', () => {
  const own = [{ taskId: 't0', events: ['task.status', 'step.waiting'], withDescendants: true }];
  const happened = [
    { kind: 'task.status', taskId: 't0' },
    { kind: 'task.status', taskId: 't1' },
    { kind: 'step.waiting', taskId: 't1' },
    { kind: 'assigned', taskId: 't1', to: 'me' },
    { kind: 'step.yours', taskId: 't1', to: 'me' },
    { kind: 'assigned', taskId: 't0', to: 'another' },
  ];
  const heard = heardBy('me', byTask(own), happened, new Map([['t1', 't0']]));
  expect(heard.map(({ item }) => keyOf(item))).toEqual(['step.yours t1', 'task.status t0']);
});
