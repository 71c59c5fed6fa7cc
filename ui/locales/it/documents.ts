export default {
  text: 'Testo',
  link: 'Link',
  version: 'Versione {number}',
  lockedBy: 'Bloccato da {name}',
  attach: 'Allega documenti',
};
