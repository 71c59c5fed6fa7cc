import ts from 'typescript';
import { parse } from 'vue/compiler-sfc';
import { formsOf, isCode, isProse, isText } from '../../support/source-text.js';
import { SOURCES } from './sources.js';

/** What looks like text, but names a key, an element of BPMN, a stored role or an example. */
const NOT_TEXT = {
  'agenda/entries.ts': /^(event|mark) \{/,
  'custom-forms/FormSettings.vue': /^isProject/,
  'dashboards/DragGrid.vue': /^dragstop/,
  'dashboards/WidgetGrid.vue': /span/,
  'definitions/compare/changes.ts': /\{id\}$/,
  'diagram/bpmn-reading.ts': /^\w+$/,
  'diagram/canvas.ts': /^tag badge/,
  'diagram/timing.ts': /^working day$/,
  'gantt/draw.ts': /^(Stakeholder|Customer)$/,
  'modeller/controls/feel-functions.ts': /\(/,
  'modeller/properties/event.ts': /^(Timer|Link|Message|Conditional)$/,
  'people/PeoplePicker.vue': /^workgroup \{id\}$/,
  'steps/drafts.ts': /^step drafts$/,
  'styles/theme.ts': /^\w+$/,
  'editor/keys.ts': /^[\w+]+$/,
  'actions/decision/TableGrid.vue': /^Enter$/,
  'load/PlanGrid.vue': /^Enter$/,
  'time/WeekGrid.vue': /^Enter$/,
  'filters/ExampleFields.vue': /^\w\w \w\w \w\w$/,
  'settings/sign-in/LdapForm.vue': /^Active Directory$/,
  'fields/PickField.vue': /^(Backspace|Delete)$/,
  'forms/editor.ts': /^Enter$/,
};

/** Styles, selectors, lists of classes, markup, and the product's name. */
const TECHNICAL =
  /\dpx|^td, th$|\[role=|^(status-|agenda-entry|band by-)|^ ?<span|^\{\w+\} · Espalier$/;

const UNREAD = /^(class|style|d|viewBox|transform|key|to|href|sandbox|rel|aria-keyshortcuts)$/;

function textsInScript(code) {
  const found = [];
  function visit(node) {
    if (ts.isPropertyAssignment(node) && UNREAD.test(node.name.getText())) return;
    // A key, too, may be shown.
    if (ts.isPropertyAssignment(node) && isProse(node.name.text ?? '')) found.push(node.name.text);
    if (!isText(node)) return void ts.forEachChild(node, visit);
    if (isCode(node)) return;
    const { forms, values } = formsOf(node);
    found.push(...forms.filter(isProse));
    values.forEach(visit);
  }
  visit(ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true));
  return found;
}

/** In attributes and expressions. ESLint looks at the text between the tags. */
function textsInTemplate({ props = [], children = [], content }) {
  const inProp = ({ name, arg, exp, value }) => {
    if (UNREAD.test(arg?.content ?? name)) return [];
    return exp ? textsInScript(`(${exp.content})`) : [value?.content ?? ''].filter(isProse);
  };
  return [
    ...props.flatMap(inProp),
    ...(content?.content ? textsInScript(`(${content.content})`) : []),
    ...children.flatMap(textsInTemplate),
  ];
}

function textsIn({ name, code }) {
  if (name.endsWith('.ts')) return textsInScript(code);
  const { script, scriptSetup, template } = parse(code).descriptor;
  return [
    ...[script, scriptSetup].flatMap((block) => textsInScript(block?.content ?? '')),
    ...textsInTemplate(template?.ast ?? {}),
  ];
}

test('bare text is found wherever it may stand', () => {
  const code = `<script setup>const a = x ? 'Save' : \`\${n} tasks left\`, b = { Clone: 1, 'Move up': 2 };</script>
    <template><p class="a b" empty="No tasks" :x="['Close']">{{ y ?? 'Somebody' }}</p></template>`;
  expect(textsIn({ name: 'a.vue', code })).toEqual([
    'Save',
    '{n} tasks left',
    'Clone',
    'Move up',
    'No tasks',
    'Close',
    'Somebody',
  ]);
});

test('all text is in ui/locales/', () => {
  const bare = SOURCES.flatMap((source) =>
    textsIn(source)
      .filter((text) => !TECHNICAL.test(text) && !NOT_TEXT[source.name]?.test(text))
      .map((text) => `${source.name}: ${text}`),
  );
  expect(bare).toEqual([]);
});
