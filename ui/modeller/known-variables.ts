import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import type { InjectionKey } from 'vue';
import { contentsOf, extensionsOf, formFieldsOf, isA, settingOf } from '../diagram/bpmn-reading';
import { t } from '../locales/i18n';

export interface KnownVariable {
  name: string;
  /** Where it comes from. */
  detail: string;
}

/** Gives what a FEEL field completes. */
export const VARIABLES: InjectionKey<() => KnownVariable[]> = Symbol('variables');

const COUNTERS = ['loopCounter', 'nrOfInstances', 'nrOfCompletedInstances', 'nrOfActiveInstances'];

function suppliedBy(object: ModdleElement): string[] {
  const names = (type: string) => extensionsOf(object, type).map(({ name }) => name);
  const loop = object.loopCharacteristics;
  return [
    ...(formFieldsOf(object) ?? []).map(({ key }) => key),
    ...names('espalier:Output'),
    ...(settingOf(object, 'action') === 'variables' ? names('espalier:Input') : []),
    loop && settingOf(loop, 'results'),
  ].filter(Boolean);
}

function localTo(object?: ModdleElement): string[] {
  if (!object) return [];
  const loop = object.loopCharacteristics;
  const own = isA(loop, 'bpmn:MultiInstanceLoopCharacteristics')
    ? [settingOf(loop, 'item') || 'item', ...COUNTERS]
    : [];
  return [...own, ...localTo(object.$parent)];
}

/** `read` are the names that the diagram's expressions use already. */
export function knownVariables(
  definitions: ModdleElement,
  at: ModdleElement,
  read: string[],
): KnownVariable[] {
  const details = new Map(read.map((name) => [name, t('modeller.elsewhereInTheDiagram')]));
  for (const object of contentsOf(definitions)) {
    const detail = object.name ? t('modeller.fromName', { name: object.name }) : '';
    for (const name of suppliedBy(object)) details.set(String(name), detail);
  }
  for (const name of localTo(at)) details.set(name, t('modeller.ofTheRepetition'));
  return [...details].map(([name, detail]) => ({ name, detail }));
}
