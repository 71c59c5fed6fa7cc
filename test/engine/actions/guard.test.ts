import { reachOf } from '../../../engine/actions/http/addresses.js';
import { checkAddresses } from '../../../engine/actions/http/guard.js';
import { HostPattern, matches } from '../../../engine/actions/http/host-patterns.js';

// Nothing here opens a connection.
test.each([
  ['public', '93.184.216.34 172.32.0.1 2606:2800:220:1::1 ::ffff:93.184.216.34 64:ff9b::5db8:d822'],
  [
    'private',
    '127.0.0.1 127.9.9.9 10.0.0.1 172.16.0.1 192.168.1.1 100.64.0.1 ::1 fd12::1 ::ffff:7f00:1 64:ff9b::a00:1',
  ],
  [
    'barred',
    '169.254.169.254 ::ffff:169.254.169.254 64:ff9b::a9fe:a9fe fd00:ec2::254 100.100.100.200 0.0.0.0 :: fe80::1 224.0.0.1 255.255.255.255 2002:7f00:1:: ::7f00:1 nonsense',
  ],
])('these addresses are %s', (reach, addresses) => {
  expect(addresses.split(' ').filter((address) => reachOf(address) !== reach)).toEqual([]);
});

test.each([
  [['93.184.216.34', '10.0.0.1'], false, false, /private address/],
  [['10.0.0.1', '169.254.169.254'], true, false, /never called/],
  [['93.184.216.34'], true, true, /unencrypted/],
])('a listed name that resolves to %j is refused', (addresses, isPrivate, hasSecret, words) => {
  expect(() =>
    checkAddresses(new URL('http://example.com'), addresses, [{ isPrivate }], hasSecret),
  ).toThrow(words);
});

test.each([
  [' https://API.Example.com/ ', 'api.example.com'],
  ['bücher.example:8443', 'xn--bcher-kva.example:8443'],
  ['*.example.com', '*.example.com'],
  ['0x7f.1:80', '127.0.0.1:80'],
  ['[::1]:81', '[::1]:81'],
  ...[
    '*',
    '*.com',
    'a b',
    'example.com/path',
    'me@example.com',
    'example.com:99999',
    'ftp://example.com',
    '169.254.169.254',
    '',
  ].map((text) => [text, undefined]),
])('the entry “%s” is kept as %s', (text, kept) =>
  expect(HostPattern.safeParse(text).data).toBe(kept),
);

test.each([
  ['example.com', 'https://EXAMPLE.com./a', 'https://example.com:8443/'],
  ['example.com', 'http://example.com', 'https://example.com.other.test/'],
  ['example.com:443', 'https://example.com', 'http://example.com'],
  ['*.example.com', 'https://a.b.example.com', 'https://notexample.com'],
  ['[::1]', 'http://[::1]/', 'http://[::1]:1/'],
])('%s covers %s and not %s', (pattern, yes, no) => {
  expect([yes, no].map((url) => matches(pattern, new URL(url)))).toEqual([true, false]);
});
