export default {
  yellow: 'Giallo',
  green: 'Verde',
  blue: 'Blu',
  red: 'Rosso',
  grey: 'Grigio',
};
