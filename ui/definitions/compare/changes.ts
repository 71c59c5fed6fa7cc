import { diff } from 'bpmn-js-differ';
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { contentsOf } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';
import { describe, type FormatDay, inWords, kindOf, tiesOf, titleOf } from './describe';

export interface Difference {
  label: string;
  /** Empty where it isn't set. */
  before: string;
  after: string;
}

export interface Change {
  id: string;
  change: 'added' | 'removed' | 'changed' | 'moved';
  title: string;
  kind: string;
  differences: Difference[];
}

/** What `describe` leaves out, of an element's own plain attributes. */
const OTHERS = /^(script|scriptFormat|implementation|isExecutable|isForCompensation|ordering)$/;

/** What every element of a kind has, and so isn't news of an added one. */
const isPlain = (value: string) =>
  [t('common.no'), t('common.allMustSign'), t('compare.buttonCondition')].includes(value);

function differences(before: Map<string, string>, after: Map<string, string>): Difference[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((label) => ({ label, before: before.get(label) ?? '', after: after.get(label) ?? '' }))
    .filter((each) => each.before !== each.after)
    .filter((each) => !isPlain(each.before + each.after));
}

function retied(before: ModdleElement, after: ModdleElement): Difference[] {
  const old = tiesOf(before);
  const title = (object?: ModdleElement) => (object ? titleOf(object) : '');
  return [...tiesOf(after)]
    .filter(([label, tie]) => tie?.id !== old.get(label)?.id)
    .map(([label, tie]) => ({ label, before: title(old.get(label)), after: title(tie) }));
}

/**
 * Leaves the differ nothing but places to compare in the drawing. It matches shapes by their own
 * ids, which each tool makes up anew, and takes any change of a shape for a move.
 */
function keepPlaces(definitions: ModdleElement): void {
  for (const diagram of definitions.diagrams ?? []) {
    const { plane = {} } = diagram;
    const drawn = plane.bpmnElement;
    diagram.id = drawn?.$parent === definitions ? 'top' : `inside ${drawn?.id}`;
    plane.planeElement = (plane.planeElement ?? [])
      .filter(({ bpmnElement, bounds }: ModdleElement) => bpmnElement && bounds)
      .map(({ bpmnElement, bounds }: ModdleElement) =>
        definitions.$model.create('bpmndi:BPMNShape', {
          id: `at ${bpmnElement.id}`,
          bpmnElement,
          bounds,
        }),
      );
  }
}

/**
 * What differs between two files' `bpmn:Definitions`. Elements are matched by id here, because the
 * differ skips what an added sub-process holds, and reports a move into one as two elements.
 */
export function changesBetween(a: ModdleElement, b: ModdleElement, formatDay: FormatDay): Change[] {
  [a, b].forEach(keepPlaces);
  const found = diff(a, b);
  const [olds, news] = [a, b].map(
    (definitions) => new Map(contentsOf(definitions).map((each) => [each.id as string, each])),
  ) as [Map<string, ModdleElement>, Map<string, ModdleElement>];

  const settingsOf = (object?: ModdleElement) => (object ? describe(object, formatDay) : new Map());
  const others = (id: string): Difference[] =>
    Object.entries(found._changed[id]?.attrs ?? {})
      .filter(([name]) => OTHERS.test(name))
      .map(([name]) => ({
        label: inWords(name),
        before: String(olds.get(id)[name] ?? ''),
        after: String(news.get(id)[name] ?? ''),
      }));

  return [...new Set([...news.keys(), ...olds.keys()])].flatMap((id): Change | [] => {
    const [before, after] = [olds.get(id), news.get(id)];
    const common = { id, title: titleOf(after ?? before), kind: kindOf(after ?? before) };
    const own = differences(settingsOf(before), settingsOf(after));
    if (!before || !after) {
      const settings = own.filter(
        ({ label }) => label !== t('common.kind') && label !== t('common.name'),
      );
      return { ...common, change: before ? 'removed' : 'added', differences: settings };
    }
    const all = [...own, ...retied(before, after), ...others(id)];
    if (all.length) return { ...common, change: 'changed', differences: all };
    const hasMoved = Object.hasOwn(found._layoutChanged, id);
    return hasMoved ? { ...common, change: 'moved', differences: [] } : [];
  });
}
