import { answer, api, ApiProblem, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';

/** Somebody assigned to only a part of a project gets that part of the tree, and no more. */
function nullIfHidden(error: unknown): null {
  if (error instanceof ApiProblem && error.problem.status === 404) return null;
  throw error;
}

/** All that the project screen shows, kept up to date. */
export function useProject(id: string) {
  const load = useLoad(async () => {
    const [tree, project, steps, calendar] = await Promise.all([
      answer(api.GET('/projects/{id}/tasks', byId(id))),
      answer(api.GET('/projects/{id}', byId(id))).catch(nullIfHidden),
      answer(api.GET('/steps', { params: { query: { projectId: id, limit: 1000 } } })),
      answer(api.GET('/calendar')),
    ]);
    const isOthers = (step: { actsAs: string }) => Number(step.actsAs === 'manager');
    return {
      tree,
      project,
      calendar,
      steps: steps.items.toSorted((a, b) => isOthers(a) - isOthers(b)),
    };
  });
  onProjectChange(load.reload, id);
  return load;
}
