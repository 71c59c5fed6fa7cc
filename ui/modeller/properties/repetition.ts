/** The multi-instance and loop markers. */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { isA, settingOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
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
    label: t('common.repeats'),
    value: isA(loop, MULTI) ? order : loop ? 'loop' : '',
    options: [
      { value: '', label: t('common.no') },
      { value: 'parallel', label: t('properties.eachItemAllOnce') },
      { value: 'sequential', label: t('properties.eachItemOneAfter') },
      { value: 'loop', label: t('common.inALoop') },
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
    label: t('properties.itemsComeFrom'),
    value: isCounted ? 'number' : 'list',
    options: [
      { value: 'list', label: t('properties.aList') },
      { value: 'number', label: t('properties.aNumber') },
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
        label: t('common.numberOfItems'),
        value: loop.loopCardinality.body ?? '',
        write: (body) => editor.update(loop, { loopCardinality: count(body) }),
      }
    : {
        ...setting('collection', t('common.listOfItems'), t('properties.suchReviewersB')),
        control: 'feel',
      };
  const results = setting(
    'results',
    t('properties.collectResultsIn'),
    t('properties.variableWhichBecomesList'),
  );
  const result = setting('result', t('properties.resultOfEachItem'), t('properties.suchFieldForm'));
  return [
    source,
    items,
    {
      ...setting('item', t('common.itemVariable'), t('properties.itemUnlessSet')),
      control: 'text',
    },
    editor.feel(
      loop,
      'completionCondition',
      t('properties.finishEarlyWhen'),
      t('properties.suchAsNrOfCompletedInstances'),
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
      t('common.repeatWhile'),
      t('properties.withoutConditionPersonPresses'),
    ),
    {
      control: 'choice',
      label: t('properties.conditionIsTested'),
      value: loop.testBefore ? 'before' : '',
      options: [
        { value: '', label: t('common.afterEachTurn') },
        { value: 'before', label: t('properties.beforeEachTurn') },
      ],
      write: (when) => editor.update(loop, { testBefore: !!when }),
    },
    {
      control: 'text',
      label: t('common.mostTurns'),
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
