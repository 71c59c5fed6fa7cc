import ipaddr from 'ipaddr.js';

/** `barred` is never called, whatever the list says: a cloud's metadata service is there. */
export type Reach = 'public' | 'private' | 'barred';

const PRIVATE = ['loopback', 'private', 'uniqueLocal', 'carrierGradeNat'];
/** The metadata services that stand outside the link-local range. */
const METADATA = ['100.100.100.200', '168.63.129.16', 'fd00:ec2::254', 'fd20:ce::254'];
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export function reachOf(text: string): Reach {
  if (!ipaddr.isValid(text)) return 'barred';
  let address = ipaddr.process(text);
  // NAT64 carries an IPv4 address in its last four bytes.
  if (address.range() === 'rfc6052')
    address = ipaddr.fromByteArray(address.toByteArray().slice(12));
  if (METADATA.includes(address.toString())) return 'barred';
  if (PRIVATE.includes(address.range())) return 'private';
  const isGlobal = address.kind() === 'ipv4' || address.match(GLOBAL_IPV6);
  return address.range() === 'unicast' && isGlobal ? 'public' : 'barred';
}
