import type { Signers } from '../process/model.js';

/** An open step, as it stands for one person. */
export interface Standing {
  personId: string;
  rule: Signers;
  /** Those assigned with a role that completes steps. */
  signers: string[];
  /** Those who have signed in this pass, or were signed for. */
  signed: string[];
  /** The person holds the step's role on the project. */
  holdsRole: boolean;
  /** The person may act on any step of the project. */
  manages: boolean;
}

export type Entitlement =
  /** `as` says in what capacity; `forPeople` whose signatures the press gives. */
  | { allowed: true; as: 'signer' | 'claimant' | 'manager'; forPeople: string[] }
  | { allowed: false; why: 'not_yours' | 'already_signed' | 'not_a_signer' };

export const stillToSign = ({ signers, signed }: Pick<Standing, 'signers' | 'signed'>): string[] =>
  signers.filter((id) => !signed.includes(id));

/** Whether, and for whom, a person may press a step's buttons. */
export function entitlement(standing: Standing, onBehalfOf?: string): Entitlement {
  const { personId, signers, signed, manages } = standing;
  const subject = onBehalfOf ?? personId;
  if (subject !== personId && !manages) return { allowed: false, why: 'not_yours' };
  // This holds for managers too, or their double click would sign for everybody else.
  if (signed.includes(subject)) return { allowed: false, why: 'already_signed' };
  if (signers.includes(subject)) {
    return { allowed: true, as: subject === personId ? 'signer' : 'manager', forPeople: [subject] };
  }
  if (subject !== personId) return { allowed: false, why: 'not_a_signer' };
  if (!signers.length && standing.holdsRole)
    return { allowed: true, as: 'claimant', forPeople: [personId] };
  if (manages) return { allowed: true, as: 'manager', forPeople: stillToSign(standing) };
  return { allowed: false, why: 'not_yours' };
}

/** Under `all`, the first outcome needs everybody, and any other is a veto that applies at once. */
export function decides(standing: Standing, forPeople: string[], isFirstOutcome: boolean): boolean {
  if (standing.rule === 'any' || !isFirstOutcome) return true;
  return stillToSign(standing).every((id) => forPeople.includes(id));
}
