import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { downloaded, shape, upload } from './modelling.js';

const visit = useBrowser();
let admin, designer;
beforeAll(async () => {
  admin = await sharedAdmin();
  const name = `Sample ${crypto.randomUUID().slice(0, 8)}`;
  designer = await admin.hire(name, { roles: ['Process designer'] });
});

/** The modeller with a file open, and ways to fill in the panel. */
async function editing(xml) {
  const page = await visit(designer, '/modeller');
  await shape(page, 'Start').waitFor();
  await upload(page, xml);
  await page.waitForURL(/draft=/);
  const field = (label) => page.getByLabel(label, { exact: true });
  async function set(id, values) {
    if (id) await shape(page, id).click();
    for (const [label, value] of Object.entries(values)) {
      const isChoice = await field(label).evaluate((control) => control.tagName === 'SELECT');
      await (isChoice ? field(label).selectOption({ label: value }) : field(label).fill(value));
    }
  }
  return { page, field, set };
}

/** An element's XML on one line. */
const xmlOf = (xml, id) =>
  new RegExp(`<(\\w+) [^>]*\\bid="${id}"(?:[^>]*/>|[^]*?</\\1>)`)
    .exec(xml)[0]
    .replace(/>\s+</g, '><');
async function findingsOf(xml) {
  const { problems, warnings } = await admin.create('/definitions/check', xml);
  return [...problems, ...warnings].map(({ code }) => code);
}
const event = (tag, id, kind, more) => d.element(tag, id, more, `<${kind}EventDefinition/>`);

test('a step gets its people, its times and its repetition', async () => {
  const form = JSON.stringify({
    type: 'default',
    components: [{ type: 'textfield', key: 'reviewers' }],
  });
  const { page, field, set } = await editing(
    d.diagram(
      d.element(
        'startEvent',
        'start',
        {},
        `<extensionElements><espalier:form>${form}</espalier:form></extensionElements>`,
      ),
      d.steps('A', 'B', 'C', 'D'),
      d.or('choose'),
      d.path('start', 'A', 'B', 'choose', 'C'),
      d.path('choose', 'D'),
    ),
  );
  await set('A', {
    Role: 'Sample new role',
    Estimate: '1d 2h',
    'With several assignees': 'The first press decides',
    Deadline: 'Some time after the step opens',
    After: '3',
  });
  await pick(page, 'Default assignees', 'The starter’s manager');
  await pick(page, 'Default assignees', designer.name);
  await set('B', { Repeats: 'For each item, one after another', 'Item variable': 'reviewer' });
  await field('List of items').pressSequentially('revi');
  await page.getByRole('option', { name: /^reviewers/ }).click();
  await button(page, 'Use an expression for default assignees').click();
  await set(null, {
    'Default assignees': 'reviewer',
    'Finish early when': 'nrOfCompletedInstances >= 2',
    'Collect results in': 'votes',
    'Result of each item': 'vote',
  });
  expect(await inspect(page, 'properties-repetition')).toEqual([]);
  await set('choose', { Role: 'Customer' });
  await set('C', { Repeats: 'In a loop', 'Repeat while': 'again', 'Most turns': '4' });
  await set('D', { Deadline: 'On a date', Date: '2077-03-01', Time: '17:30' });
  await shape(page, 'A').click();
  await page.getByRole('complementary').getByText(designer.name).waitFor();
  expect(await inspect(page, 'properties-step')).toEqual([]);

  const xml = await downloaded(page);
  const settings = (id) =>
    Object.fromEntries(
      [...xmlOf(xml, id).matchAll(/espalier:(\w+)="([^"]*)"/g)].map((m) => m.slice(1)),
    );
  expect(await findingsOf(xml)).toEqual(['unknown_role']);
  expect(settings('A')).toEqual({
    role: 'Sample new role',
    estimate: '10:00',
    signers: 'any',
    assignee: `starter-manager, ${designer.login}`,
    due: 'P3D',
    workingDays: 'true',
  });
  expect(settings('B')).toEqual({
    assignee: '=reviewer',
    collection: 'reviewers',
    item: 'reviewer',
    results: 'votes',
    result: 'vote',
  });
  expect(xmlOf(xml, 'B')).toMatch(/isSequential="true".*>nrOfCompletedInstances &gt;= 2</);
  expect(xmlOf(xml, 'C')).toMatch(/loopMaximum="4".*>again</);
  expect([settings('choose'), settings('D')]).toEqual([
    { role: 'Customer' },
    { due: '2077-03-01T17:30' },
  ]);
});

test('events get their names and times, and a call its definition', async () => {
  const { key } = await admin.create('/definitions', d.sequence('Inner'));
  const caught = (id, kind) => event('intermediateCatchEvent', id, kind);
  const { page, field, set } = await editing(
    d.diagram(
      event('startEvent', 'start', 'timer'),
      d.element('callActivity', 'call'),
      caught('paid', 'message'),
      d.element('receiveTask', 'again'),
      caught('when', 'conditional'),
      caught('heard', 'signal'),
      event('intermediateThrowEvent', 'jump', 'link'),
      d.element('intermediateCatchEvent', 'land', {}, '<linkEventDefinition name="Onward"/>'),
      event('endEvent', 'fail', 'error'),
      d.path('start', 'call', 'paid', 'again', 'jump'),
      d.path('land', 'when', 'heard', 'fail'),
    ),
  );
  await set('start', { Fires: 'On days of the week', Time: '08:30' });
  await field('Thu').check();
  await page.getByText('Every Mon, Thu at 08:30, UTC time.').waitFor();
  expect(await inspect(page, 'properties-timer')).toEqual([]);
  await set('call', { 'Called definition': key });
  for (const name of ['Add an input', 'Add an output']) await button(page, name).click();
  await set(null, {
    'Input 1: variable': 'limit',
    'Input 1: value': 'amount * 2',
    'Output 1: variable': 'ok',
    'Output 1: value': 'approved',
  });
  expect(await inspect(page, 'properties-call')).toEqual([]);
  await set('paid', { 'Message name': 'Paid', 'Correlation key': 'order' });
  await shape(page, 'again').click();
  await field('Message name').pressSequentially('Paid twice');
  await set('when', { Condition: 'stock < 5' });
  await set('heard', { 'Signal name': 'Go' });
  await set('jump', { 'Link name': 'Onward' });
  await set('fail', { 'Error code': 'E1' });
  await set(null, { 'Error code': 'E2' });
  await page.locator('.djs-container > svg').press('Control+z');

  const xml = await downloaded(page);
  const referred = (id) =>
    xmlOf(xml, /(?:message|signal|error)Ref="(\w+)"/.exec(xmlOf(xml, id))[1]);
  expect((await admin.create('/definitions/check', xml)).problems).toEqual([]);
  expect(xmlOf(xml, 'start')).toMatch(/<timeCycle [^>]*>30 8 \* \* 1,4</);
  expect(xmlOf(xml, 'call')).toMatch(
    new RegExp(
      `calledElement="${key}".*input name="limit">amount \\* 2<.*output name="ok">approved<`,
    ),
  );
  expect(xmlOf(xml, 'paid')).toContain('espalier:correlationKey="order"');
  expect(referred('paid')).toMatch(/^<message .*name="Paid"/);
  expect(referred('again')).toMatch(/^<message .*name="Paid twice"/);
  expect(xml.match(/<message /g)).toHaveLength(2);
  expect(xmlOf(xml, 'when')).toMatch(/<condition [^>]*>stock &lt; 5</);
  expect(referred('heard')).toMatch(/^<signal .*name="Go"/);
  expect(xmlOf(xml, 'jump')).toMatch(/<linkEventDefinition [^>]*name="Onward"/);
  expect(referred('fail')).toMatch(/^<error .*errorCode="E1"/);
  expect(await field('Error code').inputValue()).toBe('E1');
});

test('another tool’s settings outlive editing and a change of kind, until they are removed', async () => {
  const fields = '<camunda:formData><camunda:formField id="n" type="long" /></camunda:formData>';
  const more = { name: 'A', 'camunda:priority': 5, 'camunda:candidateGroups': 'buyers' };
  const xml = d
    .diagram(
      d.start(),
      d.element('userTask', 'A', more, `<extensionElements>${fields}</extensionElements>`),
      d.path('start', 'A'),
    )
    .replace(
      'xmlns:espalier="urn:espalier:bpmn:1"',
      'xmlns:camunda="http://camunda.org/schema/1.0/bpmn"',
    );
  const { page, set } = await editing(xml);
  await set('A', { 'Working days': '2' });
  await page.locator('.djs-context-pad [data-action="replace"]').click();
  await page.locator('.djs-popup [data-id="replace-with-manual-task"]').click();
  await button(page, 'Remove camunda:priority').click();

  const edited = xmlOf(await downloaded(page), 'A');
  expect(edited).toMatch(/^<manualTask .*espalier:duration="2"/);
  expect(edited).toContain('camunda:candidateGroups="buyers"');
  expect(edited).toContain(fields);
  expect(edited).not.toContain('priority');
});

test('a jPDL file opens as a diagram, and is published', async () => {
  const node = (tag, name, to) =>
    `<${tag} name="${name}">${to ? `<transition to="${to}"/>` : ''}</${tag}>`;
  const { page } = await editing(
    `<process-definition name="test-${crypto.randomUUID()}">${node('start-state', 'Begin', 'Weigh')}${node('task-node', 'Weigh', 'Over')}${node('end-state', 'Over')}</process-definition>`,
  );
  await page.locator('.djs-element', { hasText: 'Weigh' }).waitFor();
  await button(page, 'Publish').click();
  await page.getByText('For new projects').waitFor();
});

test('an element whose id isn’t legal XML is kept, and what can’t be kept is named', async () => {
  const wait =
    '<timerEventDefinition id="def 7 days"><timeDuration>P7D</timeDuration></timerEventDefinition>';
  const { page, set } = await editing(
    d.diagram(
      d.start(),
      d.steps('A', 'Prüfen'),
      d.element('intermediateCatchEvent', '7', {}, wait),
      '<sticker/>',
      d.path('start', 'A', 'Prüfen', '7'),
    ),
  );
  await page.getByText('can’t hold <sticker> from this file').waitFor();
  await set('A', { 'Working days': '2' });
  const xml = await downloaded(page);
  expect(xml).toMatch(/name="Prüfen"[^]*>P7D</);
  expect(xml.match(/<sequenceFlow /g)).toHaveLength(3);
  expect(await admin.create('/definitions/check', xml)).toMatchObject({ problems: [] });
});
