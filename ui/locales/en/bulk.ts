export default {
  move: 'Move',
  redate: 'Re-date',
  classify: 'Classify',
  moveTitle: 'Move {number} worklog | Move {number} worklogs',
  redateTitle: 'Re-date {number} worklog | Re-date {number} worklogs',
  classifyTitle: 'Classify {number} worklog | Classify {number} worklogs',
};
