import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];

let key: Buffer | undefined;

export function useSecretKey(text: string | undefined): void {
  key = text ? Buffer.from(hkdfSync('sha256', text, '', 'espalier secrets', 32)) : undefined;
}

export const hasSecretKey = (): boolean => !!key;

/** Undefined with no key. It opens only with the same `label`. */
export function seal(value: string, label: string): Buffer | undefined {
  if (!key) return undefined;
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(label));
  return Buffer.concat([nonce, cipher.update(value), cipher.final(), cipher.getAuthTag()]);
}

/** Undefined with no key, or another one. */
export function unseal(sealed: Buffer, label: string): string | undefined {
  if (!key) return undefined;
  try {
    const cipher = createDecipheriv(CIPHER, key, sealed.subarray(0, NONCE_BYTES))
      .setAAD(Buffer.from(label))
      .setAuthTag(sealed.subarray(-TAG_BYTES));
    const body = sealed.subarray(NONCE_BYTES, -TAG_BYTES);
    return Buffer.concat([cipher.update(body), cipher.final()]).toString();
  } catch {
    return undefined;
  }
}
