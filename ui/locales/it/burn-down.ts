export default {
  latestOnDay: '{latest} il {day}',
  dayByDay: '{title}, giorno per giorno',
  ofTheTask: 'Dell’attività',
  chooseATask: 'Scegli un’attività',
  projectBacklogSprint:
    'Un progetto, un backlog o uno sprint. Contano anche le segnalazioni delle attività sottostanti.',
  nothingToBurnDown: 'Niente da smaltire',
  noIssueWasOpen:
    'In questi giorni nessuna segnalazione era aperta in «{name}». Spostane lì qualcuna, o scegli altri giorni.',
  dashedLineEvenPace: 'La linea tratteggiata è un ritmo costante fino alla fine dell’attività.',
  hoursLeaveOutOpen:
    'Le ore escludono {number} segnalazione aperta senza stima. | Le ore escludono {number} segnalazioni aperte senza stima.',
  asATable: 'Come tabella',
  hoursLeft: 'Ore rimanenti',
  openIssues: 'Segnalazioni aperte',
};
