import { READS_STEP } from './callers.js';
import { works } from './issues.js';

const file = () => ({ body: 'Title\nx' });

export const ISSUE_VIEWS = {
  'get /tasks/{id}/burn-down': [READS_STEP],
  'post /tasks/{id}/issues/import': [works(201), file],
  'post /tasks/{id}/issues/import/preview': [works(200), file],
};
