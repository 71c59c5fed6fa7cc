export default {
  project: 'progetto',
  task: 'attività',
  issue: 'segnalazione',
  person: 'persona',
  event: 'evento',
  meeting: 'riunione',
  board: 'lavagna',
  document: 'documento',
  worklog: 'registrazione',
};
