import type Modeler from 'bpmn-js/lib/Modeler';
import { shallowRef, watch } from 'vue';
import type { Api } from '../api/types';
import { type Decoration, decorator } from '../diagram/canvas';

export interface Findings {
  problems: Api['Finding'][];
  warnings: Api['Finding'][];
}

/** The result of the last check, shown on the elements that it concerns. */
export function useFindings(modeler: Modeler) {
  const findings = shallowRef<Findings>();
  const decorate = decorator(modeler);
  watch(findings, () => {
    const { problems = [], warnings = [] } = findings.value ?? {};
    const decorations = new Map<string, Decoration>();
    // Problems come last, and so take the place of a warning on the same element.
    for (const finding of [...warnings, ...problems]) {
      const { elementId, message: title } = finding;
      const [text, status] = problems.includes(finding)
        ? ['Problem', 'failed']
        : ['Warning', 'suspended'];
      if (elementId)
        decorations.set(elementId, {
          elementId,
          classes: ['tinted', `status-${status}`],
          badge: { text, title },
        });
    }
    decorate([...decorations.values()]);
  });
  return findings;
}
