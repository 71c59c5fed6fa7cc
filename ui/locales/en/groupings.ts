export default {
  person: 'Person',
  project: 'Project',
  task: 'Task',
  class: 'Class',
  day: 'Day',
  week: 'Week',
  month: 'Month',
};
