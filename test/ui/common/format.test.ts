import * as format from '../../../ui/common/format.js';

test('a time zone moves instants, but neither days nor times that name no zone', () => {
  format.formatLocale.value = 'en-GB';
  const shownIn = (zone) => {
    format.timeZone.value = zone;
    const times = ['2027-03-01T23:30:00Z', '2027-03-01T23:30'].map(format.formatInstant);
    return [...times, format.formatDay('2027-03-01')];
  };
  const unmoved = ['1 Mar 2027, 23:30', '1 Mar 2027'];
  expect(shownIn('Asia/Tokyo')).toEqual(['2 Mar 2027, 08:30', ...unmoved]);
  expect(shownIn('Pacific/Honolulu')).toEqual(['1 Mar 2027, 13:30', ...unmoved]);
  expect(shownIn('Not/Known')[0]).toMatch(/Mar 2027, \d+:\d\d \S+$/);
});

test('days and numbers follow the language', () => {
  format.formatLocale.value = 'it-IT';
  expect(format.formatDay('2027-05-01')).toBe('1 mag 2027');
  expect(format.formatNumber(12345.5)).toBe('12.345,5');
});
