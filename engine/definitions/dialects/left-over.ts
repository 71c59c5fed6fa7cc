import { attribute, inWords } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import { type Foreign, shortened } from './foreign.js';

/** What tunes another engine or its modeller, and means nothing for the run of a process. */
const HARMLESS =
  /^(async.*|exclusive|jobPriority|taskPriority|failedJobRetryTimeCycle|historyTimeToLive|historyLevel|versionTag|isStartableInTasklist|modelerTemplate.*|properties|userTask|userTaskForm|initiator|formFieldValidation|formRefBinding|formRefVersion|sameDeployment|fallbackToDefaultTenant|inheritVariables|calledElementType|completeAsync|autoStoreVariables|variableName|variableEvents)$/;

const DETAILS = ['class', 'delegateExpression', 'expression', 'type', 'decisionId', 'name'];

function described(extension: XmlElement): string {
  const parts = extension.children.map(
    (each) => attribute(each, 'target') || attribute(each, 'name'),
  );
  const own = DETAILS.map((name) => attribute(extension, name)).find(Boolean);
  return named(extension.name, own ?? parts.filter(Boolean).join(', '));
}

const named = (name: string, detail: string) =>
  inWords(name) + (detail && ` “${shortened(detail)}”`);

/** Warns of the listeners, delegates and other settings that nothing has taken. */
export function warnOfLeftOver(foreign: Foreign): void {
  const { attributes, extensions } = foreign.leftOver;
  const lost = [
    ...[...attributes].flatMap(([name, value]) => (HARMLESS.test(name) ? [] : named(name, value))),
    ...extensions.filter(({ name }) => !HARMLESS.test(name)).map(described),
  ];
  if (lost.length) foreign.warn(`has settings that Espalier doesn’t run: ${lost.join('; ')}.`);
}
