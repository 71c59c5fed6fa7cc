import { computed } from 'vue';
import { answer, api, ApiProblem, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';

/** Somebody assigned to only a part of a project gets that part of the tree, and no more. */
function nullIfHidden(error: unknown): null {
  if (error instanceof ApiProblem && error.problem.status === 404) return null;
  throw error;
}

export function useTree(id: string) {
  const tree = useLoad(() => answer(api.GET('/projects/{id}/tasks', byId(id))));
  onProjectChange(tree.reload, id);
  return tree;
}

/** The open steps that the person can press, their own first. */
export function useSteps(projectId: string) {
  const steps = useLoad(async () => {
    const { items } = await answer(
      api.GET('/steps', { params: { query: { projectId, limit: 1000 } } }),
    );
    const isOthers = (step: { actsAs: string }) => Number(step.actsAs === 'manager');
    return items.toSorted((a, b) => isOthers(a) - isOthers(b));
  });
  onProjectChange(steps.reload, projectId);
  return steps;
}

/** A process of the project, with its diagram. */
export function useProcess(projectId: string, processId: () => string | undefined) {
  const id = computed(processId);
  const process = useLoad(
    async () =>
      id.value ? answer(api.GET('/processes/{id}', byId(id.value))).catch(nullIfHidden) : null,
    id,
  );
  const shownId = computed(() => process.data?.id);
  const diagram = useLoad(
    async () =>
      shownId.value &&
      answer(api.GET('/processes/{id}/diagram', { ...byId(shownId.value), parseAs: 'text' })),
    shownId,
    () => process.data?.definition.version,
  );
  onProjectChange(process.reload, projectId);
  return { process, diagram };
}
