/** What a form's condition can read. Stored conditions use these names, so none may change. */
export const FACTS = {
  task: [
    ...['name', 'code', 'kind', 'type', 'status', 'tags', 'area'],
    ...['start', 'end', 'days', 'isProject', 'isMilestone'],
  ],
  resource: ['name', 'kind', 'jobTitle', 'email', 'tags', 'unit', 'area'],
};

export type Subject = keyof typeof FACTS;
