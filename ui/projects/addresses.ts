import type { Api } from '../api/types';

export const inPlan = ({ id, projectId }: { id: string; projectId: string }) => ({
  path: `/projects/${projectId}`,
  query: id === projectId ? {} : { task: id },
});

/** Which of a project's tabs there are for the reader of this tree. */
export const tabsOf = (id: string, tree?: Api['Tree']) => ({
  id,
  canChange: tree?.canChange,
  hasDetails: tree?.items[0]?.id === id,
});
