import { createHmac } from 'node:crypto';
import pg from 'pg';

/** RFC 6238, written out so that the tests don't ask the product's library what is right. */
export function appCode(key, stepsAhead = 0) {
  const bits = [...key]
    .map((letter) =>
      'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
    )
    .join('');
  const secret = Buffer.from(bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000) + stepsAhead));
  const mac = createHmac('sha1', secret).update(step).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

export async function addSecondFactor(person, password) {
  const { key } = await person.create('/session/second-factor', { password });
  const first = appCode(key);
  const { recoveryCodes } = (await person.put('/session/second-factor', { code: first })).body;
  expect(recoveryCodes).toHaveLength(10);
  return { key, first, recoveryCodes };
}

export async function query({ databaseUrl }, sql, ...values) {
  const db = new pg.Client(databaseUrl);
  await db.connect();
  return (await db.query(sql, values).finally(() => db.end())).rows;
}

export const cookiesOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .filter((cookie) => !cookie.endsWith('='))
    .join('; ');
