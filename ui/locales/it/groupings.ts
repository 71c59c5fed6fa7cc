export default {
  person: 'Persona',
  project: 'Progetto',
  task: 'Attività',
  class: 'Classe',
  day: 'Giorno',
  week: 'Settimana',
  month: 'Mese',
};
