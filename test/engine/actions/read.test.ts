import { perform } from '../../../engine/actions/perform.js';
import { readAction } from '../../../engine/actions/read.js';
import { flowNodesOf, processesOf } from '../../../engine/definitions/bpmn.js';
import { Findings } from '../../../engine/definitions/findings.js';
import { parseXml } from '../../../engine/definitions/xml/parse.js';
import { LIMITS } from '../../../engine/limits.js';
import { actionTask, attemptWith } from '../../support/actions.js';
import * as d from '../../support/diagram.js';

function problemsOf(type, inputs) {
  const findings = new Findings();
  const [process] = processesOf(parseXml(d.diagram(actionTask('Act', type, inputs))));
  readAction(flowNodesOf(process)[0], findings);
  return findings.problems;
}
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const url = 'https://api.example.com/a';

test.each([
  ['mail', { to: 'ada, Ben <ben@example.com>; {{ owner }}', subject: '="Hello"' }],
  [
    'http',
    {
      url: `${url}/{{ id }}?key={{ secrets.KEY }}`,
      'field.n': '=1',
      'header.X-A': 'b',
      result: 'answer',
    },
  ],
  ['variables', { total: '=1 + 2', note: '{{ {a: {b: "}}"}}.a.b }}' }],
  ['progress', { percent: '50 %' }],
])('a sound %s action has no problem', (type, inputs) =>
  expect(problemsOf(type, inputs)).toEqual([]),
);

test.each([
  ['Use one of mail, http', 'fax', {}],
  ['needs its “subject”', 'mail', { to: 'ada', subject: ' ' }],
  ['“body”, which it doesn’t take', 'mail', { to: 'ada', subject: 'x', body: 'x' }],
  ['“ada ben”', 'mail', { to: 'ada ben', subject: 'x' }],
  [
    'more than 50 recipients',
    'mail',
    { to: many(LIMITS.mailRecipients + 1, (n) => `p${n}`).join(), subject: 'x' },
  ],
  ['only an HTTP call can send', 'mail', { to: 'ada', subject: '{{ secrets.KEY }}' }],
  ['“1 +”, which can’t be read as FEEL', 'variables', { a: '=1 +' }],
  ['no }} to close it', 'variables', { a: 'Dear {{ name' }],
  ['more than 2000 characters', 'variables', { a: `=${'1+'.repeat(1000)}1` }],
  [
    'has “a” twice',
    'variables',
    [
      ['a', '1'],
      ['a', '2'],
    ],
  ],
  ['sets “__proto__”', 'variables', [['__proto__', '1']]],
  ['sets no variable', 'variables', {}],
  ['more than 50 inputs', 'variables', many(LIMITS.actionInputs + 1, (n) => [`v${n}`, '1'])],
  ['from 0 to 100', 'progress', { percent: '101' }],
  ['Write a URL', 'http', { url: '{{ base }}/a' }],
  ['in the host of its URL', 'http', { url: 'https://{{ secrets.KEY }}.example.com/' }],
  ['in the host of its URL', 'http', { url: 'https://a:b@example.com/' }],
  ['must stand alone', 'http', { url, body: '=upper case(secrets.KEY)' }],
  ['which GET can’t send', 'http', { url, method: 'get', body: 'x' }],
  ['the method “CONNECT”', 'http', { url, method: 'CONNECT' }],
  ['a header “Host”', 'http', { url, 'header.Host': 'x' }],
  ['This is not DMN', 'decision', { table: 'if a then b' }],
])('the problem “%s” is found', (words, type, inputs) => {
  expect(problemsOf(type, inputs)).toEqual([
    { elementId: 'Act', code: 'bad_action', message: expect.stringContaining(words) },
  ]);
});

const outcomeOf = (type, inputs, variables) => perform({ type, inputs }, attemptWith(variables));

test('FEEL keeps its type, text stays text, and a value is never read as a template', async () => {
  const inputs = {
    n: '=n + 1',
    due: '=today() + duration("P2D")',
    note: '{{ n }}: {{ tags }}{{ none }} {{ said }}',
    five: '5',
  };
  expect(await outcomeOf('variables', inputs, { n: 1, tags: ['a', 'b'], said: '{{ n }}' })).toEqual(
    {
      variables: { n: 2, due: '2027-03-03', note: '1: a, b {{ n }}', five: '5' },
    },
  );
});

test('progress is a whole percentage, and anything else a failure', async () => {
  const inputs = { percent: '=100 * done / 3' };
  expect(await outcomeOf('progress', inputs, { done: 2 })).toEqual({ progress: 67 });
  for (const done of [4, -1, null]) {
    await expect(outcomeOf('progress', inputs, { done })).rejects.toMatchObject({
      code: 'bad_input',
      isPassing: false,
    });
  }
});

test('an endless expression is stopped', async () => {
  const endless = '=count(for a in 1..9999, b in 1..9999 return a)';
  await expect(outcomeOf('variables', { endless })).rejects.toMatchObject({ code: 'too_slow' });
});
