export default {
  move: 'Sposta',
  redate: 'Cambia data',
  classify: 'Classifica',
  moveTitle: 'Sposta {number} registrazione | Sposta {number} registrazioni',
  redateTitle:
    'Cambia la data di {number} registrazione | Cambia la data di {number} registrazioni',
  classifyTitle: 'Classifica {number} registrazione | Classifica {number} registrazioni',
};
