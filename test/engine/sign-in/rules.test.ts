import { deviceName } from '../../../engine/sign-in/device-name.js';
import { faultOf, hasExpired } from '../../../engine/sign-in/policy.js';
import { isListed } from '../../../engine/sign-in/proxy.js';
import {
  LdapSettings,
  OidcSettings,
  PasswordPolicy,
  ProxySettings,
} from '../../../engine/sign-in/schemas.js';
import fc from 'fast-check';

const strict = PasswordPolicy.parse({ minLength: 10, minKinds: 3, refusesOwnName: true });
const owner = { name: 'Zoë Sample', login: 'zs1@example.com' };

test.each([
  ['Short-1', /at least 10/],
  ['only lower case', /Use 3 of/],
  ['my-ZOË-password', /Leave “zoë” out/],
  ['Password-zs1', /Leave “zs1” out/],
  ['Пароль-длинный', /^none$/],
  ['Comfortable example', /^none$/],
])('the fault of %s is %s', (password, fault) => {
  expect(faultOf(password, strict, owner) ?? 'none').toMatch(fault);
});

test('the default policy takes any eight characters', () => {
  const takes = (password, name) =>
    !faultOf(password, PasswordPolicy.parse({}), { name, login: password });
  fc.assert(fc.property(fc.string({ minLength: 8, unit: 'binary' }), fc.string(), takes), {
    seed: Number(process.env.SEED ?? 1),
  });
});

test.each([
  [30, '2027-01-30T23:59:59Z', false],
  [30, '2027-01-31T00:00:00Z', true],
  [null, '2099-01-01T00:00:00Z', false],
])('with %s days, at %s, expiry is %s', (expiryDays, now, expected) => {
  expect(hasExpired('2027-01-01T00:00:00Z', { ...strict, expiryDays }, new Date(now))).toBe(
    expected,
  );
});

test.each([
  ['10.0.0.7', '10.0.0.0/24', true],
  ['::ffff:10.0.0.7', '10.0.0.7', true],
  ['10.0.1.7', '10.0.0.0/24', false],
  ['10.0.0.70', '10.0.0.7', false],
  ['fd00::1', 'fd00::/8', true],
  ['::1', '127.0.0.1', false],
  ['', '127.0.0.1', false],
])('%s in %s is %s', (peer, range, expected) => {
  expect(isListed(peer, [range])).toBe(expected);
});

test.each([
  [{ addresses: ['0.0.0.0/0'] }, ProxySettings],
  [{ addresses: ['10'] }, ProxySettings],
  [{ isOn: true }, ProxySettings],
  [{ issuer: 'http://id.example.com' }, OidcSettings],
  [{ scopes: 'email' }, OidcSettings],
  [{ filter: '(&(a=b)' }, LdapSettings],
  [{ loginAttribute: 'uid)(x' }, LdapSettings],
  [{ url: 'ldaps://example.com', startTls: true }, LdapSettings],
])('the settings %j are refused', (given, schema) => {
  expect(schema.safeParse(given).success).toBe(false);
});

test('Active Directory’s filter for enabled accounts is taken', () => {
  const filter = '(&(objectCategory=person)(!(userAccountControl:1.2.840.113556.1.4.803:=2)))';
  expect(LdapSettings.parse({ filter }).filter).toBe(filter);
});

test.each([
  ['Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36 Edg/140.0', 'Edge on Windows'],
  ['Mozilla/5.0 (Linux; Android 10; K) Chrome/140.0 Mobile Safari/537.36', 'Chrome on Android'],
  ['Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1', 'Safari on iOS'],
  ['curl/8.5.0', 'curl'],
  ['', null],
])('%s is %s', (userAgent, name) => {
  expect(deviceName(userAgent)).toBe(name);
});
