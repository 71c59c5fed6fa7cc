import { findActor } from '../../engine/access/actor.js';
import { LIMITS } from '../../engine/limits.js';
import { addLanguage } from '../../engine/words/languages.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import { sequence } from '../support/diagram.js';
import { useInboxes } from '../support/inbox.js';

const { db } = useInboxes();

let admin;
beforeAll(async () => {
  admin = await sharedAdmin();
});

const versionOf = async (code) =>
  (await admin.read('/languages')).items.find((each) => each.code === code).version;

test('a language is added, filled in, chosen and removed, all under the audit log', async () => {
  const name = 'Sample Esperanto';
  expect(await admin.create('/languages', { code: 'EO', name })).toEqual({ code: 'eo', name });
  expect(await admin.post('/languages', { code: 'eo', name: 'x' })).toMatchObject(
    problem(409, 'language_exists'),
  );
  expect((await admin.post('/languages', { code: 'e o', name: 'x' })).status).toBe(422);
  const [before, label] = [await versionOf('eo'), '/languages/eo/labels/steps.pass'];
  expect(await admin.put(label, { text: 'Vico {n}' })).toMatchObject(
    problem(422, 'invalid_label', /“n”/),
  );
  expect((await admin.put(label, { text: 'x'.repeat(LIMITS.labelCharacters + 1) })).status).toBe(
    422,
  );
  expect((await admin.put('/languages/eo/labels/no.key', { text: 'x' })).status).toBe(404);
  expect((await admin.put(label, { text: 'Vico {pass}' })).body).toMatchObject({
    english: 'Pass {pass}',
    isChanged: true,
  });
  expect(await versionOf('eo')).not.toBe(before);

  const { items } = await admin.read('/languages/eo/labels');
  const { key } = items.find(({ english }) => english === 'Worker');
  const file = `Key\tLabel\ncommon.save\tKonservi\n${key}\tLaboristo\n`;
  expect(await admin.post('/languages/eo/import', `${file}steps.due\tĜis\n`)).toMatchObject(
    problem(422, 'invalid_rows', /Row 4.*“day” is missing/),
  );
  expect((await admin.post('/languages/eo/import/preview', file)).body.changes).toHaveLength(2);
  expect((await admin.post('/languages/eo/import', file)).body.changes).toHaveLength(2);
  await admin.put(label, { text: '' });
  expect(await admin.read('/languages/eo/words')).toEqual({
    messages: { 'common.save': 'Konservi' },
    sentences: { Worker: 'Laboristo' },
    english: {},
  });

  const own = await admin.hire('Sample speaker');
  expect((await own.patch('/session/options', { language: 'eo' })).body.language).toBe('eo');
  expect((await admin.delete('/languages/it')).status).toBe(409);
  await admin.remove('/languages/eo');
  expect((await own.read('/session')).language).toBe('auto');
  expect(await db('labels').where({ language: 'eo' })).toEqual([]);
  const log = await admin.read(`/audit?q=${name}`);
  expect(log.items.map(({ act }) => act).reverse()).toEqual([
    'language.added',
    'label.changed',
    'labels.imported',
    'label.changed',
    'language.removed',
  ]);
});

test('the shipped Italian, exported and imported, changes nothing', async () => {
  const { body: file } = await admin.get('/languages/it/labels.tsv');
  const { items } = await admin.read('/languages/it/labels');
  expect((await admin.post('/languages/it/import', file)).body).toEqual({
    changes: [],
    unchanged: items.length,
    warnings: [],
    faults: [],
  });
});

test('mail, reports and exports speak their reader’s language, and the API English', async () => {
  const own = await admin.hire('Sample reader');
  await admin.patch(`/people/${own.id}`, { email: `${own.id}@example.com` });
  await own.patch('/session/options', { browserLanguage: 'it' });
  const id = await admin.launch(sequence('Done'), { assignees: { Worker: [own.id] } });
  const mail = await eventually(async () => {
    const kept = await db('outgoingMail').where({ personId: own.id, status: 'kept' }).first();
    return kept?.content ?? Promise.reject(new Error('No mail yet'));
  });
  expect(mail.subject).toMatch(/“Done” ti attende/);
  expect(mail.text).toMatch(/Completalo in Espalier|Un pulsante apre/);
  expect((await own.read('/notifications')).items[0].title).toMatch(/is waiting for you/);
  expect((await own.get(`/tasks/${crypto.randomUUID()}`)).body.detail).toMatch(/^There is no such/);

  const report = await admin.read(`/tasks/${id}/report?sections=plan&language=it`);
  expect(report.sections[0]).toMatchObject({
    title: 'Piano',
    columns: ['Attività', 'Stato', 'Inizio', 'Fine', 'Avanzamento'],
  });
  expect(report.sections[0].rows[0].slice(0, 2)).toEqual(['Done', 'In corso']);
  expect(await admin.read(`/exports/tasks?projectId=${id}&format=csv&language=it`)).toMatch(
    /"Stato".*"Done".*"In corso"/s,
  );
});

test('there is a limit to the languages', async () => {
  const actor = await findActor(db, admin.id);
  // Never committed, so that other tests can add theirs.
  const filling = db.transaction(async (trx) => {
    for (let count = 0; count < LIMITS.languages; count++)
      await addLanguage(trx, actor, { code: `en-x-n${count}`, name: `Sample ${count}` });
    throw new Error('None was refused');
  });
  await expect(filling).rejects.toThrow(`There can be ${LIMITS.languages} languages`);
});
