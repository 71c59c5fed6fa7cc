import type { Element } from 'bpmn-js/lib/model/Types';
import { isA, settingOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import type { Editor } from './editor';
import type { Property } from './property';

const DECIDING = ['bpmn:ExclusiveGateway', 'bpmn:InclusiveGateway'];

/** Whether a gateway may be a step of its own: it splits, and no step before it shows its buttons. */
export function mayBeDecision(gateway: Element): boolean {
  // A file needn't list an element's flows, so they are taken from the drawing.
  const flows = (all: Element['outgoing'] = []) =>
    all.filter((each) => isA(each.businessObject, 'bpmn:SequenceFlow'));
  const { businessObject: target } = gateway;
  if (!isA(target, ...DECIDING) || flows(gateway.outgoing).length < 2) return false;
  const [only, ...others] = flows(gateway.incoming);
  if (!only || others.length || !isA(target, 'bpmn:ExclusiveGateway')) return true;
  const { sourceRef: before, conditionExpression } = only.businessObject;
  const isPlainStep =
    isA(before, 'bpmn:Task') &&
    !isA(before, 'bpmn:ReceiveTask') &&
    !settingOf(before, 'action') &&
    !before.loopCharacteristics;
  return !isPlainStep || flows(only.source?.outgoing).length > 1 || !!conditionExpression;
}

export function flowProperties(editor: Editor): Property[] {
  const { businessObject: flow, source } = editor.element;
  if (!isA(flow.sourceRef, ...DECIDING, 'bpmn:Activity')) return [];
  const isDefault = flow.sourceRef.default === flow;
  const taken: Property = {
    control: 'choice',
    label: t('common.taken'),
    value: isDefault ? 'default' : '',
    options: [
      { value: '', label: t('properties.buttonCondition') },
      { value: 'default', label: t('properties.whenNoConditionHolds') },
    ],
    write: (value) =>
      editor.modeling.updateProperties(source, { default: value ? flow : undefined }),
  };
  const hint = t('properties.suchAmountWithoutConditions');
  const condition = isDefault
    ? []
    : [editor.feel(flow, 'conditionExpression', t('common.condition'), hint)];
  const guess = t('properties.suchForecastsUseUntil');
  return [
    taken,
    ...condition,
    { control: 'text', ...editor.setting('probability', t('properties.probability'), guess) },
  ];
}
