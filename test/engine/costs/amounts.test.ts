import fc from 'fast-check';
import { toCents, toDecimal } from '../../../engine/costs/cents.js';
import { readAmount } from '../../../engine/typed/amounts.js';

const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

test.each([
  ['0.1', 10n, '0.10'],
  ['-0.05', -5n, '-0.05'],
  ['007', 700n, '7.00'],
  ['90071992547409.93', 9007199254740993n, '90071992547409.93'],
])('%s is %d cents', (decimal, cents, written) => {
  expect([toCents(decimal), toDecimal(cents)]).toEqual([cents, written]);
});

test.each([
  ['1200.5', '1200.50'],
  ['1200,5', '1200.50'],
  ['1.200,50 €', '1200.50'],
  ['$1,200.50', '1200.50'],
  ['1’200.50', '1200.50'],
  ['1 200', '1200.00'],
  ['1,200,000', '1200000.00'],
  ['−40', '-40.00'],
  ['0.1+0.2', '0.30'],
])('“%s” is typed for %s', (typed, amount) => expect(readAmount(typed)).toBe(amount));

test.each([
  ['1,200', /two ways/],
  ['1.200', /two ways/],
  ['0.125', /two decimals/],
  ['1234567890123', /twelve digits/],
  ['lots', /./],
])('“%s” is refused', (typed, why) => expect(() => readAmount(typed)).toThrow(why));

test('any amount reads back to the cent, as it is stored or as a locale writes it', () => {
  const most = 10n ** 14n - 1n;
  const formats = ['en-GB', 'de-DE', 'fr-FR', 'de-CH'].map(
    (locale) => new Intl.NumberFormat(locale, { minimumFractionDigits: 2 }),
  );
  fc.assert(
    fc.property(fc.bigInt(-most, most), (cents) => {
      const amount = toDecimal(cents);
      expect(toCents(amount)).toBe(cents);
      for (const typed of [amount, ...formats.map((format) => format.format(amount))])
        expect(readAmount(typed)).toBe(amount);
    }),
    options,
  );
});
