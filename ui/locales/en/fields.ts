export default {
  dayHint: 'A day, or a shortcut such as t, tomorrow, nw, -3d or 2w',
  dayLetter: 'd',
  yearLetter: 'y',
  pickDay: 'Pick from a calendar',
  effort: '1:30 or 2d 4h',
  number: 'A number',
  list: 'One on each line',
  examples: 'The next conditions look for {examples}.',
  nothingByThatName: 'Nothing by that name',
  looking: 'Looking…',
};
