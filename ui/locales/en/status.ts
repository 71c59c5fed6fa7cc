export default {
  waiting: 'Waiting',
  active: 'Active',
  done: 'Done',
  skipped: 'Skipped',
  failed: 'Failed',
  suspended: 'Suspended',
  undefined: 'Undefined',
  pass: 'pass {pass}',
};
