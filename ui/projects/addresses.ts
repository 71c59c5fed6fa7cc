export const inPlan = ({ id, projectId }: { id: string; projectId: string }) => ({
  path: `/projects/${projectId}`,
  query: id === projectId ? {} : { task: id },
});
