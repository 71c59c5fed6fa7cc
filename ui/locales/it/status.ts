export default {
  waiting: 'In attesa',
  active: 'In corso',
  done: 'Completata',
  skipped: 'Saltata',
  failed: 'Fallita',
  suspended: 'Sospesa',
  undefined: 'Indefinita',
  pass: 'giro {pass}',
};
