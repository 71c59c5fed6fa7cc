export default {
  project: 'project',
  task: 'task',
  issue: 'issue',
  person: 'person',
  event: 'event',
  meeting: 'meeting',
  board: 'board',
  document: 'document',
  worklog: 'worklog',
};
