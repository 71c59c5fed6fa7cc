import { Secret, TOTP } from 'otpauth';
import type { Person } from '../people/model.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { unseal } from '../store/sealing.js';
import { hashOf } from './random.js';
import { sealOrRefuse } from './settings.js';
import { forgiveCodes, throttleCode } from './throttle.js';

const STEP_MS = 30_000;
const RECOVERY_CODES = 10;

export const WRONG_CODE = 'That code is wrong, or has been used. Try the app’s next one.';

export const labelOf = (personId: string) => `second factor ${personId}`;
const factorOf = (db: Db, personId: string, isOn = true) =>
  db('secondFactors').where({ personId, isOn });
const plain = (code: string) => code.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();

/** Null without a second factor. */
export async function recoveryCodesLeft(db: Db, personId: string): Promise<number | null> {
  const row = await factorOf(db, personId).first<{ recoveryHashes: string[] } | undefined>();
  return row ? row.recoveryHashes.length : null;
}

export const hasSecondFactor = async (db: Db, personId: string) =>
  (await recoveryCodesLeft(db, personId)) !== null;

async function useAppCode(db: Db, personId: string, token: string, now: Date, isOn: boolean) {
  const row = await factorOf(db, personId, isOn).first<{ sealed: Buffer } | undefined>('sealed');
  if (!row) return false;
  const { sealed } = row;
  const secret = unseal(sealed, labelOf(personId));
  if (!secret)
    throw conflict(
      'secret_unavailable',
      'App codes can’t be checked, because ESPALIER_SECRET_KEY has changed. Use a recovery code.',
    );
  const timestamp = now.getTime();
  const drift = new TOTP({ secret }).validate({ token, timestamp, window: 1 });
  if (drift === null) return false;
  const lastStep = Math.floor(timestamp / STEP_MS) + drift;
  // In one statement, so that of two requests with one code only one gets through.
  return !!(await factorOf(db, personId, isOn)
    .where({ sealed })
    .where('lastStep', '<', lastStep)
    .update({ lastStep, isOn: true }));
}

async function useRecoveryCode(db: Db, personId: string, code: string): Promise<boolean> {
  const hash = hashOf(code);
  return !!(await factorOf(db, personId)
    .whereRaw('? = any(recovery_hashes)', [hash])
    .update({ recoveryHashes: db.raw('array_remove(recovery_hashes, ?)', [hash]) }));
}

/** Whether the code is right; if so, it never is again. */
export function useCode(db: Db, personId: string, typed: string, now: Date, isOn = true) {
  const code = plain(typed);
  return throttleCode(db, personId, () =>
    /^\d{6}$/.test(code)
      ? useAppCode(db, personId, code, now, isOn)
      : useRecoveryCode(db, personId, code),
  );
}

export async function beginSecondFactor(db: Db, { id: personId, login }: Person) {
  const totp = new TOTP({
    issuer: 'Espalier',
    label: login ?? '',
    secret: new Secret({ size: 20 }),
  });
  const key = totp.secret.base32;
  const begun = await db('secondFactors')
    .insert({ personId, sealed: sealOrRefuse(key, labelOf(personId)) })
    .onConflict('personId')
    .merge()
    .where('secondFactors.isOn', false)
    .returning('personId');
  if (!begun.length)
    throw conflict('second_factor_on', 'You have a second factor. Turn it off to set up another.');
  return { key, uri: totp.toString() };
}

export async function renewRecoveryCodes(db: Db, personId: string) {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32);
  if (!(await factorOf(db, personId).update({ recoveryHashes: codes.map(hashOf) })))
    throw conflict('second_factor_off', 'Set up a second factor first.');
  return { recoveryCodes: codes.map((code) => code.toLowerCase().replace(/.{4}(?!$)/g, '$&-')) };
}

/** It is only turned on by a code, which shows that the app has the key. */
export async function confirmSecondFactor(db: Db, personId: string, code: string, now: Date) {
  if (!(await factorOf(db, personId, false).first()))
    throw conflict('second_factor_not_begun', 'No set-up is under way. Start it again.');
  if (!(await useCode(db, personId, code, now, false))) throw invalid('wrong_code', WRONG_CODE);
  return renewRecoveryCodes(db, personId);
}

export async function removeSecondFactor(db: Db, personId: string): Promise<void> {
  await db('secondFactors').where({ personId }).delete();
  await forgiveCodes(db, personId);
}
