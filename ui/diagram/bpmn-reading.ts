/** Reads bpmn-js's objects, for both the properties panel and the comparison of versions. */
import { computed } from 'vue';
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import { t } from '../locales/i18n';
import type { WrittenTime } from './timing';

export const isA = (object: ModdleElement | undefined, ...types: string[]): boolean =>
  types.some((type) => object?.$instanceOf?.(type));

export const settingOf = (object: ModdleElement, name: string): string =>
  object.get(`espalier:${name}`) ?? '';

export const extensionsOf = (object: ModdleElement, type?: string): ModdleElement[] =>
  (object.extensionElements?.values ?? []).filter(
    (each: ModdleElement) => !type || each.$type === type,
  );

/** Every element of a file that is drawn, and every process, each before what it holds. */
export function contentsOf(parent: ModdleElement): ModdleElement[] {
  const held = [
    ...['rootElements', 'participants', 'laneSets', 'childLaneSet', 'lanes', 'flowElements'],
    ...['messageFlows', 'artifacts'],
  ].flatMap((name): ModdleElement[] => parent[name] ?? []);
  const drawn = ['Process', 'Participant', 'Lane', 'FlowElement', 'MessageFlow', 'Artifact'];
  const counts = (each: ModdleElement) =>
    isA(each, ...drawn.map((name) => `bpmn:${name}`)) && !isA(each, 'bpmn:DataObject');
  return held.flatMap((each) => [...(counts(each) ? [each] : []), ...contentsOf(each)]);
}

export const AUTOMATIC_TASKS = [
  'bpmn:ServiceTask',
  'bpmn:SendTask',
  'bpmn:ScriptTask',
  'bpmn:BusinessRuleTask',
];

export const STARTERS = computed(() => [
  { value: 'starter', label: t('diagram.theStarter') },
  { value: 'starter-manager', label: t('diagram.theStartersManager') },
]);

export const loginsIn = (assignee: string) => assignee.split(/[\s,]+/).filter(Boolean);

export const TIME_FIELDS = { duration: 'timeDuration', date: 'timeDate', cycle: 'timeCycle' };

const inWorkingDays = (node: ModdleElement) => /^(true|1)$/i.test(settingOf(node, 'workingDays'));

export function timerOf(event: ModdleElement, definition: ModdleElement): WrittenTime {
  const valueOf = (type: WrittenTime['type']): string =>
    definition[TIME_FIELDS[type]]?.body?.trim() ?? '';
  const type = (['date', 'cycle'] as const).find(valueOf) ?? 'duration';
  return { type, value: valueOf(type), inWorkingDays: inWorkingDays(event) };
}

export function deadlineOf(step: ModdleElement): WrittenTime {
  const value = settingOf(step, 'due').trim();
  const type = /^\d/.test(value) ? 'date' : 'duration';
  return { type, value, inWorkingDays: inWorkingDays(step) };
}

/** What events refer to by name: the type, the field that refers, and the field that is matched. */
export const NOTICES = [
  { type: 'Message', reference: 'messageRef', field: 'name' },
  { type: 'Signal', reference: 'signalRef', field: 'name' },
  { type: 'Error', reference: 'errorRef', field: 'errorCode' },
  { type: 'Escalation', reference: 'escalationRef', field: 'escalationCode' },
] as const;
export type Notice = (typeof NOTICES)[number];

export const noticeName = (named: ModdleElement | undefined, { field }: Notice): string =>
  named?.[field] || named?.name || '';

export interface FormField {
  key?: string;
  components?: FormField[];
  [setting: string]: unknown;
}

/** The fields of an element's form, those in groups too; null if it isn't a form's JSON. */
export function formFieldsOf(object: ModdleElement): FormField[] | null {
  const within = ({ components = [] }: FormField): FormField[] =>
    components.flatMap((field) => [field, ...within(field)]);
  try {
    return within(JSON.parse(extensionsOf(object, 'espalier:Form')[0]?.value || '{}'));
  } catch {
    return null;
  }
}

export interface ForeignSetting {
  /** As the file has it, such as `camunda:assignee`. */
  name: string;
  text: string;
  /** Where it is an element, and not an attribute. */
  extension?: ModdleElement;
}

function flattened(extension: ModdleElement): string {
  const attributes = Object.entries(extension)
    .filter(([name]) => !/^(\$|xmlns)/.test(name))
    .map(([name, value]) => `${name}: ${value}`);
  const children = (extension.$children ?? []).map((each: ModdleElement) => `(${flattened(each)})`);
  return [...attributes, extension.$body?.trim(), ...children].filter(Boolean).join(', ');
}

/** What other tools have written on an element. */
export function foreignSettingsOf(object: ModdleElement): ForeignSetting[] {
  const attributes = Object.entries<string>(object.$attrs ?? {})
    .filter(([name]) => /^(?!xmlns:|xsi:|espalier:).+:/.test(name))
    .map(([name, text]) => ({ name, text }));
  const extensions = extensionsOf(object)
    .filter((extension) => extension.$descriptor.isGeneric)
    .map((extension) => ({ name: extension.$type, text: flattened(extension), extension }));
  return [...attributes, ...extensions];
}
