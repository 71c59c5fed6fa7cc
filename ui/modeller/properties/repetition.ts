/** The multi-instance and loop markers. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { isA, settingOf } from '../../diagram/bpmn-reading';
import type { Editor } from './editor';
import type { Property } from './property';

const MULTI = 'bpmn:MultiInstanceLoopCharacteristics';
const LOOP = 'bpmn:StandardLoopCharacteristics';

function markerProperty(editor: Editor): Property {
  const { target } = editor;
  const loop = target.loopCharacteristics;
  const order = loop?.isSequential ? 'sequential' : 'parallel';
  function write(marker: string) {
    const isSequential = marker === 'sequential';
    if (marker && marker !== 'loop' && isA(loop, MULTI))
      return editor.update(loop, { isSequential });
    const [type, attributes] = marker === 'loop' ? [LOOP, {}] : [MULTI, { isSequential }];
    const loopCharacteristics = marker ? editor.create(type, attributes, target) : undefined;
    editor.update(target, { loopCharacteristics });
  }
  return {
    control: 'choice',
    label: 'Repeats',
    value: isA(loop, MULTI) ? order : loop ? 'loop' : '',
    options: [
      { value: '', label: 'No' },
      { value: 'parallel', label: 'For each item, all at once' },
      { value: 'sequential', label: 'For each item, one after another' },
      { value: 'loop', label: 'In a loop' },
    ],
    write,
  };
}

function itemProperties(editor: Editor, loop: ModdleElement): Property[] {
  const setting = (name: string, label: string, hint: string) =>
    editor.setting(name, label, hint, loop);
  const isCounted = !!loop.loopCardinality && !settingOf(loop, 'collection');
  // An empty element stays, since it is all that tells a number from a list.
  const count = (body?: string) => editor.create('bpmn:FormalExpression', { body }, loop);
  const source: Property = {
    control: 'choice',
    label: 'Items come from',
    value: isCounted ? 'number' : 'list',
    options: [
      { value: 'list', label: 'A list' },
      { value: 'number', label: 'A number' },
    ],
    write: (from) =>
      editor.update(loop, {
        'espalier:collection': undefined,
        loopCardinality: from === 'number' ? count() : undefined,
      }),
  };
  const items: Property = isCounted
    ? {
        control: 'feel',
        label: 'Number of items',
        value: loop.loopCardinality.body ?? '',
        write: (body) => editor.update(loop, { loopCardinality: count(body) }),
      }
    : {
        ...setting('collection', 'List of items', 'Such as reviewers or ["a", "b"].'),
        control: 'feel',
      };
  const results = setting('results', 'Collect results in', 'A variable, which becomes a list.');
  const result = setting('result', 'Result of each item', 'Such as a field of its form.');
  return [
    source,
    items,
    { ...setting('item', 'Item variable', '“item” unless set.'), control: 'text' },
    editor.feel(
      loop,
      'completionCondition',
      'Finish early when',
      'Such as nrOfCompletedInstances >= 2.',
    ),
    { ...results, control: 'text' },
    ...(results.value || result.value ? [{ ...result, control: 'feel' } as const] : []),
  ];
}

function loopProperties(editor: Editor, loop: ModdleElement): Property[] {
  return [
    editor.feel(
      loop,
      'loopCondition',
      'Repeat while',
      'Without a condition, a person presses Repeat.',
    ),
    {
      control: 'choice',
      label: 'Condition is tested',
      value: loop.testBefore ? 'before' : '',
      options: [
        { value: '', label: 'After each turn' },
        { value: 'before', label: 'Before each turn' },
      ],
      write: (when) => editor.update(loop, { testBefore: !!when }),
    },
    {
      control: 'text',
      label: 'Most turns',
      value: String(loop.loopMaximum ?? ''),
      write: (text) => editor.update(loop, { loopMaximum: text.trim() || undefined }),
    },
  ];
}

export function repetitionProperties(editor: Editor): Property[] {
  const loop = editor.target.loopCharacteristics;
  const details = isA(loop, MULTI) ? itemProperties : loopProperties;
  return [markerProperty(editor), ...(loop ? details(editor, loop) : [])];
}
