import fc from 'fast-check';
import { fileNameFor, writeCard } from '../../../engine/people/vcard.js';

const blank = {
  id: '1',
  kind: 'person',
  jobTitle: '',
  email: null,
  contacts: [],
  tags: [],
  within: [],
};
const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };

test('a card has each field where address books look for it', () => {
  const contact = { label: 'Home', mobile: '+1 555', address: '1 Road\nTown', note: 'Not; late' };
  const card = writeCard({
    ...blank,
    ...{ name: 'Sample Ann Lee', jobTitle: 'Head, paint', email: 'ann@example.com' },
    ...{ contacts: [contact], tags: ['a,b', 'c'], within: ['Firm; Ltd', 'Paint'] },
  });
  expect(card.split('\r\n')).toEqual([
    'BEGIN:VCARD',
    'VERSION:3.0',
    'UID:1',
    'FN:Sample Ann Lee',
    'N:Lee;Sample Ann;;;',
    'ORG:Firm\\; Ltd;Paint',
    'TITLE:Head\\, paint',
    'EMAIL;TYPE=INTERNET,PREF:ann@example.com',
    'item1.TEL;TYPE=CELL:+1 555',
    'item1.X-ABLabel:Home',
    'item2.ADR:;;1 Road\\nTown;;;;',
    'item2.X-ABLabel:Home',
    'NOTE:Home: Not\\; late',
    'CATEGORIES:a\\,b,c',
    'END:VCARD',
    '',
  ]);
});

test('any text reads back whole from lines of at most 75 octets', () => {
  const unit = fc.constantFrom(...'a é€😀\\n,;:\n', '\nEND:VCARD\n');
  const holds = (name) => {
    const card = writeCard({ ...blank, name });
    for (const line of card.split('\r\n')) {
      expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
      expect(line).not.toMatch(/[\r\n\ufffd]/);
    }
    const lines = card.replaceAll('\r\n ', '').split('\r\n');
    expect(lines).toHaveLength(7);
    expect(lines[3].replace(/\\(.)/g, (_, c) => (c === 'n' ? '\n' : c))).toBe(`FN:${name}`);
  };
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 200, size: 'max' }), holds),
    options,
  );
});

test('a file name has only letters and digits of the name', () => {
  expect(['../Zoë "Ö"\r\n', '///'].map(fileNameFor)).toEqual(['Zoë-Ö.vcf', 'contact.vcf']);
});
