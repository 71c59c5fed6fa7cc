/** The sign-in settings as the audit log shows them. */
import { createHash } from 'node:crypto';
import { nameInWords } from '../audit/words.js';

export const SECTION_NAMES = {
  passwords: 'Passwords',
  oidc: 'OpenID Connect',
  ldap: 'Directory',
  proxy: 'Trusted proxy',
};

const FIELDS: Record<string, string> = {
  isOn: 'Switched on',
  minLength: 'Least length',
  minKinds: 'Least kinds of character',
  expiryDays: 'Days until expiry',
  clientAuth: 'Client authentication',
  url: 'Server',
  startTls: 'StartTLS',
  caCertificate: 'CA certificate',
  bindDn: 'Bind DN',
  baseDn: 'Base DN',
  fallsBack: 'Falls back to local passwords',
};

/** A private key may have been pasted along with a certificate. */
const digestOf = (pem: string) =>
  `Text with the SHA-256 ${createHash('sha256').update(pem).digest('hex').slice(0, 16)}…`;

export const sectionInWords = (values: object): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      FIELDS[key] ?? nameInWords(key),
      key === 'caCertificate' && value ? digestOf(value) : value,
    ]),
  );
