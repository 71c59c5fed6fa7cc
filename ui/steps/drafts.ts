import { defineStore } from 'pinia';
import { shallowReactive, watch } from 'vue';
import { useAnswering } from '../forms/use-answering';
import { useSession } from '../session/store';

const newDraft = () =>
  shallowReactive({
    comment: '',
    /** Only those that were changed, so that the others follow what other people set. */
    variables: new Map<string, string>(),
    answers: useAnswering(),
  });

/** What is typed but not yet sent. It outlives its card, which comes and goes with the selection. */
export const useStepDrafts = defineStore('step drafts', () => {
  const session = useSession();
  const byStep = new Map<string, ReturnType<typeof newDraft>>();
  watch(
    () => session.me?.id,
    () => byStep.clear(),
  );
  return {
    of(stepId: string) {
      const draft = byStep.get(stepId) ?? newDraft();
      byStep.set(stepId, draft);
      return draft;
    },
  };
});
