export default {
  latestOnDay: '{latest} on {day}',
  dayByDay: '{title}, day by day',
  ofTheTask: 'Of the task',
  chooseATask: 'Choose a task',
  projectBacklogSprint:
    'A project, a backlog or a sprint. The issues of the tasks under it count too.',
  nothingToBurnDown: 'Nothing to burn down',
  noIssueWasOpen:
    'No issue was open on “{name}” in these days. Move some there, or choose other days.',
  dashedLineEvenPace: 'The dashed line is an even pace to the task’s end.',
  hoursLeaveOutOpen:
    'The hours leave out {number} open issue with no estimate. | The hours leave out {number} open issues with no estimate.',
  asATable: 'As a table',
  hoursLeft: 'Hours left',
  openIssues: 'Open issues',
};
