import { readFileSync } from 'node:fs';
import BpmnModdle from 'bpmn-moddle';
import { dmnOf } from '../../../ui/actions/decision/write-dmn.js';
import { changesBetween } from '../../../ui/definitions/compare/changes.js';
import * as d from '../../support/diagram.js';
import { compiled } from '../../support/instance.js';

const espalier = JSON.parse(readFileSync('definitions/espalier.moddle.json', 'utf8'));
const parsed = async (xml) => (await new BpmnModdle({ espalier }).fromXML(xml)).rootElement;
const process = (...content) => d.file(d.processXml('p', ...content));

async function compared(before, after) {
  const changes = changesBetween(await parsed(before), await parsed(after), (day) => day);
  return changes.map(({ change, title, differences }) =>
    [`${change} ${title}`, ...differences.map((e) => `${e.label}: ${e.before} > ${e.after}`)].join(
      ' | ',
    ),
  );
}

const task = (content, more, tag = 'userTask') =>
  d.element(tag, 'A', { name: 'A', ...more }, content);
const extended = (content) => `<extensionElements>${content}</extensionElements>`;
const form = (...components) =>
  task(extended(`<espalier:form>${JSON.stringify({ components })}</espalier:form>`));
const set = (name, value) => d.step('A', { [`espalier:${name}`]: value });
const event = (content, more) =>
  d.element('intermediateCatchEvent', 'A', { name: 'A', ...more }, content);
const mail = (to) =>
  task(
    extended(`<espalier:input name="to">${to}</espalier:input>`),
    { 'espalier:action': 'mail' },
    'sendTask',
  );
const deciding = (limit) => {
  const dmn = dmnOf({
    ...{ id: 'd', name: 'D', hitPolicy: 'FIRST', inputs: [{ label: '', expression: 'amount' }] },
    outputs: [{ name: 'level', ranking: '', otherwise: '' }],
    rules: [limit, ''].map((when) => ({ when: [when], then: ['"low"'], note: '' })),
  });
  const input = `<espalier:input name="table"><![CDATA[${dmn}]]></espalier:input>`;
  return task(extended(input), { 'espalier:action': 'decision' }, 'businessRuleTask');
};
const camunda = (assignee) =>
  d.step('A', { 'xmlns:camunda': 'urn:c', 'camunda:assignee': assignee });
const amount = { key: 'amount', type: 'number', id: 'a', layout: { row: 'x', columns: null } };

test.each([
  [d.step('A'), set('duration', 3), 'Working days:  > 3'],
  [set('estimate', '1:00'), d.step('A'), 'Estimate: 1:00 > '],
  [set('role', 'Buyer'), set('role', '=team'), 'Role: Buyer > =team'],
  [
    d.step('A'),
    set('signers', 'any'),
    'With several assignees: All must sign > The first press decides',
  ],
  [
    set('assignee', 'ann'),
    set('assignee', 'starter-manager'),
    'Default assignees: ann > The starter’s manager',
  ],
  [
    set('due', 'P2D'),
    d.step('A', { 'espalier:due': 'P2D', 'espalier:workingDays': true }),
    'Deadline: After 2 days > After 2 working days',
  ],
  [d.step('A'), task('', {}, 'manualTask'), 'Kind: User task > Manual task'],
  [mail('a@example.org'), mail('{{ boss }}'), 'To: a@example.org > {{ boss }}'],
  [
    form(amount),
    form({ ...amount, id: 'b', validate: { required: true, max: 9 } }),
    'Field “amount”: number > number, at most 9, required',
  ],
  [
    d.step('A'),
    task('<multiInstanceLoopCharacteristics espalier:collection="people"/>'),
    'Repeats: No > For each item, all at once | List of items:  > people',
  ],
  [
    task('<standardLoopCharacteristics loopMaximum="3"/>'),
    task('<standardLoopCharacteristics loopMaximum="5"/>'),
    'Most turns: 3 > 5',
  ],
  [
    task('', { calledElement: 'x' }, 'callActivity'),
    task('', { calledElement: 'y' }, 'callActivity'),
    'Called definition: x > y',
  ],
  [
    event('<timerEventDefinition><timeDuration>PT4H</timeDuration></timerEventDefinition>'),
    event('<timerEventDefinition><timeDate>2027-03-01</timeDate></timerEventDefinition>'),
    'Fires: After 4 hours > On 2027-03-01',
  ],
  [
    task('<script>a</script>', {}, 'scriptTask'),
    task('<script>b</script>', {}, 'scriptTask'),
    'Script: a > b',
  ],
  [deciding('< 5'), deciding('< 9'), 'Rule 1: < 5 → "low" > < 9 → "low"'],
  [camunda('ann'), camunda('bob'), 'camunda:assignee: ann > bob'],
])('a changed property is put in words (%#)', async (before, after, words) => {
  expect(await compared(process(before), process(after))).toEqual([`changed A | ${words}`]);
});

test('a renamed message shows on the event that waits for it', async () => {
  const waiting = (name) =>
    d.file(
      d.element('message', 'm', { name }),
      d.processXml('p', event('<messageEventDefinition messageRef="m"/>')),
    );
  expect(await compared(waiting('Paid'), waiting('Settled'))).toEqual([
    'changed A | Message: Paid > Settled',
  ]);
});

test('added, removed and rewired elements are told apart, inside sub-processes too', async () => {
  const before = process(
    d.steps('A', 'B', 'Gone'),
    d.flow('A', 'Gone', { id: 'f', when: 'n > 1' }),
  );
  const after = process(
    d.step('A'),
    d.sub('S', d.step('B'), d.step('New', { 'espalier:duration': 2 })),
    d.flow('A', 'S', { id: 'f', when: 'n > 2' }),
  );
  expect(await compared(before, after)).toEqual([
    'added S',
    'changed B | Inside: p > S',
    'added New | Working days:  > 2',
    'changed A → S | Condition: n > 1 > n > 2 | To: Gone > S',
    'removed Gone',
  ]);
});

test('a shape has moved only if its place differs, whatever its drawing’s id', async () => {
  const { xml } = compiled(process(d.start(), d.step('A'), d.path('start', 'A')));
  const renamed = xml.replace(/(BPMN(?:Shape|Diagram|Plane) [^>]*?\bid=")/g, '$1other_');
  const marked = renamed.replace('bpmnElement="A"', '$& isMarkerVisible="true"');
  expect(new Set([xml, renamed, marked]).size).toBe(3);
  expect(await compared(xml, marked)).toEqual([]);
  const moved = renamed.replace(/(bpmnElement="A"[^]*? x=")/, '$11');
  expect(await compared(xml, moved)).toEqual(['moved A']);
});
