/** bpmn-js asks for its words by their English. */
import english from '../locales/en/bpmn';
import { t } from '../locales/i18n';

const NAMES = new Map(
  Object.entries(english).map(([name, text]) => [text, name as keyof typeof english]),
);

export function bpmnWord(text: string, values: Record<string, string> = {}): string {
  const name = NAMES.get(text);
  if (name) return t(`bpmn.${name}`, values);
  return text.replace(/\{(\w+)\}/g, (placeholder, key) => values[key] ?? placeholder);
}

export const translation = { translate: ['value', bpmnWord] };
