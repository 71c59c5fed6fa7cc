export default {
  button: 'Esporta',
  xlsx: 'Cartella di lavoro Excel (xlsx)',
  csv: 'CSV con virgole',
  'csv-semicolon': 'CSV con punto e virgola e virgola decimale',
  tree: 'Attività',
  assignments: 'Assegnazioni',
  totals: 'Esporta i totali',
  worklogs: 'Esporta le ore registrate',
};
