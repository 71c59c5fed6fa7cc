/** What a column can be imported as. */
export const IMPORT_FIELDS = {
  title: 'Title',
  description: 'Description',
  type: 'Type',
  status: 'Status',
  severity: 'Severity',
  assignee: 'Assignee',
  requester: 'Requester',
  due: 'Due day',
  estimate: 'Estimate',
  remaining: 'Time remaining',
  tags: 'Tags',
  created: 'Day added',
  closed: 'Day closed',
};
export type ImportField = keyof typeof IMPORT_FIELDS;
