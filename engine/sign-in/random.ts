import { createHash, randomBytes } from 'node:crypto';

export const newSecret = () => randomBytes(32).toString('base64url');

/** Enough for what is random; passwords need `hashPassword`. */
export const hashOf = (secret: string) => createHash('sha256').update(secret).digest('hex');
