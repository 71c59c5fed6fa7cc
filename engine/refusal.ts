export type RefusalKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'missing'
  | 'conflict'
  | 'throttled'
  | 'unavailable';

export interface RefusalData {
  kind: RefusalKind;
  /** Stable, for programs. */
  code: string;
  /** For people: what went wrong and what to do. */
  detail: string;
  extra?: Record<string, unknown>;
}

/** An expected "no". Throwing one undoes the transaction; it is an answer, and never retried. */
export class Refusal extends Error {
  constructor(readonly data: RefusalData) {
    super(data.detail);
  }
}

const refusal =
  (kind: RefusalKind) => (code: string, detail: string, extra?: RefusalData['extra']) =>
    new Refusal({ kind, code, detail, extra });

export const invalid = refusal('invalid');
export const conflict = refusal('conflict');
export const unauthenticated = refusal('unauthenticated');
export const throttled = refusal('throttled');
export const unavailable = refusal('unavailable');

export const forbidden = (detail: string) => refusal('forbidden')('forbidden', detail);

/** Also the answer for what a person may not read, so that its existence stays private. */
export const missing = (thing: string) =>
  refusal('missing')('not_found', `There is no such ${thing}, or you may not see it.`);
