export default {
  dayHint: 'Un giorno, o un’abbreviazione inglese come t, tomorrow, nw, -3d o 2w',
  dayLetter: 'g',
  yearLetter: 'a',
  pickDay: 'Scegli dal calendario',
  effort: '1:30 o 2d 4h',
  number: 'Un numero',
  list: 'Uno per riga',
  examples: 'Le prossime condizioni cercano {examples}.',
  nothingByThatName: 'Niente con questo nome',
  looking: 'Ricerca…',
};
