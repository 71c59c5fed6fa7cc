import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { belongsTo, type Input, KINDS } from '../../actions/kinds';
import { extensionsOf, settingOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const textIn = (xml: string) =>
  xml
    .replace(/<!\[CDATA\[([^]*?)]]>|<[^>]*>/g, '$1')
    .replace(/&(?:#(\d{1,5})|(lt|gt|amp|quot|apos));/g, (_, code, name) =>
      code ? String.fromCharCode(code) : (ENTITIES[name] ?? ''),
    )
    .replace(/\s+/g, ' ')
    .trim();

/** Each element of this name, whatever its prefix. None of those asked for holds its own kind. */
const elementsIn = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<((?:\\w+:)?${name})(?:\\s[^<>]*?)?(?:/>|>[^]*?</\\1>)`, 'g')) ?? [];

const attributeIn = (xml: string, name: string) =>
  textIn(new RegExp(`\\s${name}="([^"]*)"`).exec(xml)?.[1] ?? '');

/** A line for each rule. Publishing has checked the DMN, so it need only be picked apart. */
function tableEntries(dmn: string): [string, string][] {
  const cells = (xml: string, name: string) =>
    elementsIn(xml, name)
      .map((cell) => textIn(cell) || '-')
      .join('; ');
  const outputs = elementsIn(dmn, 'output').map((output) =>
    `${attributeIn(output, 'name')} ${textIn(output)}`.trim(),
  );
  return [
    [
      t('compare.hitPolicy'),
      `${attributeIn(dmn, 'hitPolicy')} ${attributeIn(dmn, 'aggregation')}`.toLowerCase(),
    ],
    [t('compare.tablesColumns'), `${cells(dmn, 'inputExpression')} → ${outputs.join('; ')}`],
    ...elementsIn(dmn, 'rule').map((rule, index): [string, string] => [
      t('compare.ruleNumber', { number: index + 1 }),
      `${cells(rule, 'inputEntry')} → ${cells(rule, 'outputEntry')}`,
    ]),
  ];
}

/** An action and its inputs under the labels of their fields; or a call's inputs. */
export function describeAction(activity: ModdleElement): [string, string][] {
  const action = settingOf(activity, 'action').toLowerCase();
  const kind = action ? KINDS.value.find(({ value }) => value === action) : undefined;
  const slots = [...(kind?.slots ?? []), ...(kind?.more ?? [])];
  const entriesOf = ({ name = '', value = '' }: Partial<Input>): [string, string][] => {
    const slot = slots.find((each) => belongsTo(each, { name, value }));
    if (!slot) return [[t('compare.inputName', { name }), value]];
    if (slot.control === 'table') return tableEntries(value);
    if (slot.control !== 'named') return [[slot.label, value]];
    return [[t(`inputs.${slot.one}Named`, { name: name.slice(slot.prefix.length) }), value]];
  };
  return [
    [t('common.action'), kind?.label ?? action],
    ...extensionsOf(activity, 'espalier:Input').flatMap(entriesOf),
  ];
}
