import type Modeler from 'bpmn-js/lib/Modeler';
import { type Ref, watch } from 'vue';
import { answer, api, fileBody } from '../api/client';
import { usePreview } from '../common/use-preview';
import { type Decoration, decorator } from '../diagram/canvas';
import { t } from '../locales/i18n';

/** Runs the checks of publishing whenever the drawing has stood still, and marks what they find. */
export function useChecks(
  modeler: Modeler,
  revision: Ref<number>,
  content: () => Promise<Blob | string>,
) {
  const checks = usePreview(
    () => revision.value || null,
    async () => answer(api.POST('/definitions/preview', fileBody(await content()))),
  );
  const decorate = decorator(modeler);
  watch(
    () => checks.data,
    (found) => {
      const { problems = [], warnings = [] } = found ?? {};
      const decorations = new Map<string, Decoration>();
      // Problems come last, and so take the place of a warning on the same element.
      for (const finding of [...warnings, ...problems]) {
        const { elementId, message: title } = finding;
        const [text, status] = problems.includes(finding)
          ? [t('modeller.problem'), 'failed']
          : [t('modeller.warning'), 'suspended'];
        if (!elementId) continue;
        const classes = ['tinted', `status-${status}`];
        decorations.set(elementId, { elementId, classes, badge: { text, title } });
      }
      decorate([...decorations.values()]);
    },
  );
  return checks;
}

export type Checks = ReturnType<typeof useChecks>;
