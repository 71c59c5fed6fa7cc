export default {
  button: 'Export',
  xlsx: 'Excel workbook (xlsx)',
  csv: 'CSV with commas',
  'csv-semicolon': 'CSV with semicolons and decimal commas',
  tree: 'Tasks',
  assignments: 'Assignments',
  totals: 'Export totals',
  worklogs: 'Export worklogs',
};
