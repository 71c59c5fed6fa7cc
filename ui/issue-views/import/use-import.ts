import { computed, reactive, shallowRef, watch } from 'vue';
import { sizeInWords } from '../../../engine/files/names';
import type { ImportField } from '../../../engine/issues/import/fields';
import { LIMITS } from '../../../engine/limits';
import type { DateOrder, Separator } from '../../../engine/tables/choices';
import { answer, api, fileBody } from '../../api/client';
import { usePreview } from '../../common/use-preview';
import { useIssues } from '../../issues/store';
import { t } from '../../locales/i18n';

/** Empty leaves it to the server. */
const unchosen = () => ({
  ...{ encoding: '', sheet: '', headerRow: '' },
  separator: '' as Separator | '',
  dateOrder: '' as DateOrder | '',
  columns: undefined as (ImportField | '')[] | undefined,
  statuses: new Map<string, string>(),
  severities: new Map<string, string>(),
});
export type Choices = ReturnType<typeof unchosen>;

const asLines = (words: Map<string, string>) =>
  [...words].flatMap(([from, to]) => (to ? `${from}=${to}` : [])).join('\n');

/** A file, what the person has chosen about it, and how the server would read it. */
export function useImport(taskId: () => string) {
  const store = useIssues();
  const file = shallowRef<Blob>();
  const choices = reactive(unchosen());
  watch(
    () => [choices.separator, choices.sheet, choices.headerRow],
    () => (choices.columns = undefined),
  );

  const request = computed(() => {
    if (!file.value || !taskId()) return null;
    const all = {
      ...{ ...choices, columns: choices.columns && `${choices.columns.join()},` },
      ...{ statuses: asLines(choices.statuses), severities: asLines(choices.severities) },
    };
    const query = Object.fromEntries(Object.entries(all).filter(([, value]) => value));
    return { params: { path: { id: taskId() }, query }, ...fileBody(file.value) };
  });
  const preview = usePreview(
    () => request.value,
    (asked) => answer(api.POST('/tasks/{id}/issues/import/preview', asked)),
  );

  /** It keeps the bytes, so that what is imported is what was previewed. */
  async function open(given: File): Promise<void> {
    file.value = undefined;
    if (given.size > LIMITS.fileBytes) {
      throw new Error(
        t('issueImport.fileLargerThan', { fileBytes: sizeInWords(LIMITS.fileBytes) }),
      );
    }
    const bytes = await given.arrayBuffer();
    Object.assign(choices, unchosen());
    file.value = new Blob([bytes]);
  }

  const send = async () =>
    request.value && store.send(api.POST('/tasks/{id}/issues/import', request.value));

  return { file, choices, preview, open, send };
}
