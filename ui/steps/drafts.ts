import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import { useSession } from '../session/store';

/** Comments that are typed but not yet sent. They outlive their cards, which come and go with the selection. */
export const useCommentDrafts = defineStore('comment drafts', () => {
  const session = useSession();
  const byStep = reactive(new Map<string, string>());
  watch(
    () => session.me?.id,
    () => byStep.clear(),
  );
  return { byStep };
});
