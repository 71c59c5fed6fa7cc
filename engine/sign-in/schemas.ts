import ipaddr from 'ipaddr.js';
import { FilterParser } from 'ldapts';
import { z } from 'zod';

export const PROVIDERS = ['oidc', 'ldap', 'proxy'] as const;
export type Provider = (typeof PROVIDERS)[number];

export const METHODS = ['password', ...PROVIDERS] as const;
export type Method = (typeof METHODS)[number];

export const typedLogin = z.string().trim().max(200);
export const typedPassword = z.string().max(1000);
export const typedCode = z
  .string()
  .max(100)
  .describe('From the authenticator app, or a recovery code');

const text = (otherwise = '') => z.string().trim().max(1000).default(otherwise);
const isOn = z.boolean().default(false);
const createsPeople = z.boolean().default(false).describe('Adds a person at their first sign-in');
const secret = z.string().max(4000).optional().describe('Leave it out to keep the stored one');
const attribute = (otherwise: string) =>
  z
    .string()
    .trim()
    .regex(/^[a-z][a-z\d-]{0,99}$/i, 'Expected an attribute’s name')
    .default(otherwise);

/** A section can be saved unfinished while it is off. */
const needs = (field: string) => ({ path: [field], error: 'Fill this in first' });

function isIssuer(given: string): boolean {
  if (!URL.canParse(given)) return false;
  const { protocol, hostname, username, search, hash } = new URL(given);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
  return (
    (protocol === 'https:' || (protocol === 'http:' && isLoopback)) && !(username || search || hash)
  );
}

function isFilter(given: string): boolean {
  try {
    // The parser lets a missing bracket at the end pass.
    return given.split('(').length === given.split(')').length && !!FilterParser.parseString(given);
  } catch {
    return false;
  }
}

function isRange(given: string): boolean {
  const [address = ''] = given.split('/');
  const isPlain = ipaddr.IPv4.isValidFourPartDecimal(address) || ipaddr.IPv6.isValid(address);
  return (
    isPlain && (address === given || (ipaddr.isValidCIDR(given) && ipaddr.parseCIDR(given)[1] > 0))
  );
}

export const PasswordPolicy = z.strictObject({
  minLength: z.int().min(8).max(100).default(8),
  minKinds: z
    .int()
    .min(1)
    .max(4)
    .default(1)
    .describe('Of lower case, capitals, digits and other signs'),
  refusesOwnName: z.boolean().default(false),
  expiryDays: z.int().min(1).max(3650).nullable().default(null),
});
export type PasswordPolicy = z.output<typeof PasswordPolicy>;

const oidc = {
  isOn,
  label: z.string().trim().min(1, 'Give a name').max(50).default('single sign-on'),
  issuer: text().refine((given) => !given || isIssuer(given), 'Expected an https:// address'),
  clientId: text(),
  clientAuth: z.enum(['basic', 'post']).default('basic'),
  scopes: text('openid profile email').refine(
    (given) => given.split(' ').includes('openid'),
    'Include openid',
  ),
  loginClaim: z.string().trim().min(1).max(200).default('preferred_username'),
  createsPeople,
  matchesByEmail: z
    .boolean()
    .default(false)
    .describe('Only an address that the provider has verified'),
};
export const OidcSettings = z
  .strictObject({ ...oidc, secret })
  .refine((given) => !given.isOn || given.issuer, needs('issuer'))
  .refine((given) => !given.isOn || given.clientId, needs('clientId'));
export type OidcSettings = z.output<typeof OidcSettings>;

const ldap = {
  isOn,
  url: text().refine(
    (given) => !given || (/^ldaps?:\/\/[^/@?#\s]+\/?$/.test(given) && URL.canParse(given)),
    'Expected ldaps://host or ldap://host, with a port if needed',
  ),
  startTls: z.boolean().default(false),
  caCertificate: z
    .string()
    .trim()
    .max(20_000)
    .regex(/^$|-----BEGIN CERTIFICATE-----/, 'Expected a certificate as PEM')
    .default(''),
  bindDn: text(),
  baseDn: text(),
  filter: text('(objectClass=person)').refine(
    isFilter,
    'Expected a filter such as (objectClass=person)',
  ),
  idAttribute: attribute('entryUUID'),
  loginAttribute: attribute('uid'),
  nameAttribute: attribute('cn'),
  emailAttribute: attribute('mail'),
  fallsBack: z.boolean().default(true).describe('To local passwords'),
  createsPeople,
};
export const LdapSettings = z
  .strictObject({ ...ldap, secret })
  .refine((given) => !given.isOn || given.url, needs('url'))
  .refine((given) => !given.isOn || given.baseDn, needs('baseDn'))
  .refine((given) => !(given.startTls && given.url.startsWith('ldaps')), {
    path: ['startTls'],
    error: 'An ldaps:// connection has TLS already',
  });
export type LdapSettings = z.output<typeof LdapSettings>;

const header = z
  .string()
  .trim()
  .regex(/^[a-z][a-z\d-]{0,99}$/i, 'Expected a header’s name');
const optionalHeader = header.or(z.literal('')).default('');
const proxy = {
  isOn,
  addresses: z
    .array(
      z
        .string()
        .trim()
        .refine(isRange, 'Expected an address or a range such as 10.0.0.0/24, but not everybody'),
    )
    .max(50)
    .default([]),
  loginHeader: header.default('Remote-User'),
  nameHeader: optionalHeader,
  emailHeader: optionalHeader,
  createsPeople,
};
export const ProxySettings = z
  .strictObject(proxy)
  .refine((given) => !given.isOn || given.addresses.length, needs('addresses'));
export type ProxySettings = z.output<typeof ProxySettings>;

export const SettingsView = z
  .object({
    passwords: PasswordPolicy,
    oidc: z.object({ ...oidc, hasSecret: z.boolean() }),
    ldap: z.object({ ...ldap, hasSecret: z.boolean() }),
    proxy: z.object(proxy),
    redirectUri: z.string().nullable().describe('To register with the OpenID provider'),
    canReset: z.boolean(),
  })
  .meta({ id: 'SignInSettings' });

export const TestResult = z.object({ findings: z.array(z.string()) });

export const WaysView = z
  .object({
    passwordRules: z.string(),
    canReset: z.boolean(),
    oidcLabel: z.string().nullable(),
    proxyLogin: z.string().nullable().describe('Whom a trusted proxy names in this request'),
  })
  .meta({ id: 'SignInWays' });

export const StandingView = z
  .object({
    hasPassword: z.boolean(),
    ties: z.array(z.enum(PROVIDERS)),
    recoveryCodesLeft: z.int().nullable().describe('Null without a second factor'),
  })
  .meta({ id: 'SignInStanding' });
