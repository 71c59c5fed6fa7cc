import fc from 'fast-check';
import italian from '../../../engine/words/it/index.js';
import { translatorOf } from '../../../engine/words/translator.js';

const { said, saidIfOwn, shipped } = translatorOf(italian, 'it');
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) };

test.each([
  [
    'You may not add tasks here. Ask the project manager.',
    'Qui non puoi aggiungere attività. Chiedi al responsabile di progetto.',
  ],
  [
    '“Done” is part of “Start. End”, which is suspended. Make that active first.',
    '«Done» fa parte di «Start. End», che è sospesa. Prima attiva quella.',
  ],
  [
    'name: Give a name. size: Expected a number.',
    'name: Inserisci un nome. size: Serve un numero.',
  ],
  ['“Check” has no output column.', '“Check” non ha una colonna di output.'],
  ['“Oak” is waiting for you, and 1,200,000 more', '“Oak” ti attende, e altri 1.200.000'],
  ['“Oak” was due on 3 Sept 2027', '“Oak” scadeva il 3 set 2027'],
  [
    'Nothing was published. The file is empty. There are 2 problems in all.',
    'Non è stato pubblicato nulla. Il file è vuoto. In tutto i problemi sono 2.',
  ],
  [
    'Every week on Monday, Tuesday and Friday, 5 times',
    'Ogni settimana, Lunedì, Martedì e Venerdì, 5 volte',
  ],
  ['Minutes: Budget', 'Verbale: Budget'],
  ['Reminder: Done', 'Promemoria: Done'],
  [
    'The mail server didn’t take the mail: 550 No such user',
    'Il server di posta non ha accettato la mail: 550 No such user',
  ],
  ['Nobody has written this.', 'Nobody has written this.'],
])('%s', (english, own) => {
  expect(said(english)).toBe(own);
});

test.each([
  'Change of plan',
  'After the review',
  'We moved to Rome',
  'Oak and ash',
  'With Ann',
  'Budget: too small. Start',
])('somebody’s own “%s” stays', (text) => expect(saidIfOwn(text)).toBe(text));

test('a text that may be somebody’s own is translated if it clearly isn’t', () => {
  expect(saidIfOwn('Claimed by Ann')).toBe('Preso in carico da Ann');
  expect(saidIfOwn('Ann Lee invited you to “Tea”')).toBe('Ann Lee ti ha invitato a “Tea”');
  expect(['Worker', 'Worker of wood', 'constructor'].map(shipped)).toEqual([
    'Esecutore',
    'Worker of wood',
    'constructor',
  ]);
});

const WORDS = [
  '. ',
  ', ',
  ': ',
  ' and ',
  'Done',
  '{name}',
  '$&',
  '\n',
  ...Object.keys(italian).slice(0, 400),
];
const jumble = (...more) =>
  fc
    .array(fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(' ', ...more), fc.string()), {
      maxLength: 12,
    })
    .map((all) => all.join(''));

test('what stands in quotes is never touched', () => {
  const name = jumble().map((text) => text.replace(/[“”]/g, '').slice(0, 200));
  fc.assert(
    fc.property(name, (text) => {
      expect(said(`There is a role called “${text}” already.`)).toBe(
        `Esiste già un ruolo chiamato «${text}».`,
      );
    }),
    RUNS,
  );
});

test('any text gets an answer, and stays as it is where nothing is translated', () => {
  const english = translatorOf(
    Object.fromEntries(Object.keys(italian).map((en) => [en, en])),
    'en',
  );
  fc.assert(
    fc.property(jumble('“', '”'), (text) => {
      expect(english.said(text)).toBe(text);
    }),
    RUNS,
  );
});
