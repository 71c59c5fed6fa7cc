import { answer, api, ApiProblem } from '../api/client';
import { usePages } from '../common/use-pages';
import { ref } from 'vue';
import { useUploads } from '../files/use-uploads';
import { onProjectChange, onTopic } from '../live/store';
import type { Holder } from './addresses';

/** A holder's documents, kept up to date, and a way to add files to them. */
export function useDocuments(holder: Holder, projectId?: string, isWorthAsking = () => true) {
  const [canAdd, isHidden, uploads] = [ref(false), ref(false), useUploads()];
  const none = { items: [], next: null };
  let hasAdded = false;
  const pages = usePages(async (cursor) => {
    if (!hasAdded && !isWorthAsking()) return none;
    try {
      const page = await answer(
        api.GET('/documents', { params: { query: { ...holder, cursor, limit: 20 } } }),
      );
      canAdd.value = page.canAdd;
      return page;
    } catch (error) {
      if (!(error instanceof ApiProblem) || error.problem.status !== 404) throw error;
      isHidden.value = true;
      return none;
    }
  }, isWorthAsking);
  if (projectId) onProjectChange(pages.reload, projectId);
  else onTopic('documents', pages.reload);

  const upload = (files: File[]) =>
    uploads.each(files, async (file) => {
      await uploads.send(file, '/documents/upload', holder);
      hasAdded = true;
      await pages.reload();
    });
  return { pages, canAdd, isHidden, uploads, upload };
}
