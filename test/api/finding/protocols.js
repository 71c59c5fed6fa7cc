import { LIMITS } from '../../../engine/limits.js';
import { addProtocol, takeNumber } from '../../../engine/protocols/protocols.js';
import { problem, sharedAdmin } from '../../support/client.js';
import { db, newWord } from './world.js';

test('protocol numbers have no gap and no repeat, whatever fails, is repeated or comes at once', async () => {
  const admin = await sharedAdmin();
  const clerk = await admin.hire('Sample clerk');
  const counter = { name: newWord(), prefix: 'OUT-', firstNumber: 8, isOpen: true };
  const { id } = await admin.create('/protocols', counter);
  const numbers = `/protocols/${id}/numbers`;
  const again = { id: crypto.randomUUID(), subject: 'Offer' };
  const bodies = [again, again, { subject: '' }, ...Array(8).fill({ subject: 'Letter' })];
  await Promise.all(bodies.map((body) => clerk.post(numbers, body)));
  const undone = await db.transaction();
  await takeNumber(undone, admin, id, { subject: 'Lost' }, new Date());
  await undone.rollback();
  expect(await admin.create(numbers, { subject: 'Last' })).toMatchObject({ text: 'OUT-0017' });
  const taken = async (person) => (await person.read(numbers)).items.map((each) => each.number);
  expect(await taken(admin)).toEqual([17, 16, 15, 14, 13, 12, 11, 10, 9, 8]);
  expect(await taken(clerk)).toHaveLength(9);
  expect(await admin.post(numbers, again)).toMatchObject(problem(409, 'id_taken'));
  expect(await admin.delete(`/protocols/${id}`)).toMatchObject(problem(409, 'counter_in_use'));
  expect(await admin.post('/protocols', counter)).toMatchObject(problem(409, 'name_taken'));

  const yearly = await admin.create('/protocols', { name: newWord(), isYearly: true, digits: 1 });
  const texts = [];
  for (const day of ['2077-06-01', '2077-12-30', '2078-01-02', '2077-12-30'])
    texts.push((await takeNumber(db, admin, yearly.id, { subject: 'x' }, new Date(day))).text);
  expect(texts).toEqual(['2077/1', '2077/2', '2078/1', '2078/2']);

  const row = { prefix: '', digits: 1, isYearly: false, isOpen: false, firstNumber: 1 };
  const tooMany = db.transaction(async (trx) => {
    for (let at = 0; at < LIMITS.protocols; at++)
      await addProtocol(trx, admin, { ...row, name: newWord() });
  });
  await expect(tooMany).rejects.toThrow(/can be 100 counters/);
});
