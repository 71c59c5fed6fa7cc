import type { Day } from '../calendar/days.js';
import type { Signers } from '../process/model.js';

/** A signer has handed one pass to somebody else. */
export interface Delegation {
  signerId: string;
  delegateId: string;
}

/** A signer or a delegate who is away today. */
export interface Away {
  personId: string;
  name: string;
  until: Day;
  /** Null unless they have a deputy who can sign in and is there. */
  deputyId: string | null;
}

/** An open step, as it stands for one person. */
export interface Standing {
  personId: string;
  rule: Signers;
  /** Those assigned with a role that completes steps. */
  signers: string[];
  /** Those who have signed in this pass, or were signed for. */
  signed: string[];
  /** The signers who took the step themselves. */
  claimants: string[];
  delegations: Delegation[];
  away: Away[];
  /** Those who have pressed in this pass, for whomever. */
  pressers: string[];
  /** Those of them who did so as a deputy. */
  deputised: string[];
  /** The person holds the step's role on the project. */
  holdsRole: boolean;
  /** The person may act on any step of the project. */
  manages: boolean;
}

type Capacity = 'signer' | 'delegate' | 'deputy' | 'claimant' | 'manager';

export type Entitlement =
  /** `as` says in what capacity; `forPeople` whose signatures the press gives. */
  | { allowed: true; as: Capacity; forPeople: string[] }
  | { allowed: false; why: 'not_yours' | 'already_signed' | 'not_a_signer' };

export const stillToSign = ({ signers, signed }: Pick<Standing, 'signers' | 'signed'>): string[] =>
  signers.filter((id) => !signed.includes(id));

/**
 * Who may press for a signer who is away. A delegation goes first. Joint signing means different
 * people, so whoever has a place on the step, or has pressed in this pass, is nobody's deputy.
 */
export function deputiesOf(step: Omit<Standing, 'personId' | 'rule' | 'holdsRole' | 'manages'>) {
  const { signers, signed, pressers, delegations } = step;
  const placed = [...signers, ...signed, ...pressers, ...delegations.map((d) => d.delegateId)];
  const open = stillToSign(step).filter((id) => !delegations.some((d) => d.signerId === id));
  return step.away.flatMap(({ personId: signerId, deputyId }) =>
    deputyId && open.includes(signerId) && !placed.includes(deputyId) ? { signerId, deputyId } : [],
  );
}

/** The signers for whom the person is the deputy. They sign for one at most. */
export const deputyFor = (step: Parameters<typeof deputiesOf>[0], personId: string): string[] =>
  deputiesOf(step).flatMap(({ signerId, deputyId }) => (deputyId === personId ? signerId : []));

/** Whether, and for whom, a person may press a step's buttons. */
export function entitlement(standing: Standing, onBehalfOf?: string): Entitlement {
  const { personId, signers, signed, manages } = standing;
  const principal = standing.delegations.find((each) => each.delegateId === personId)?.signerId;
  const signsOwn = stillToSign(standing).includes(personId);
  const absent = deputyFor(standing, personId);
  const subject = onBehalfOf ?? (signsOwn ? personId : (principal ?? absent[0] ?? personId));
  const forAnother =
    subject === principal ? 'delegate' : absent.includes(subject) ? 'deputy' : 'manager';
  const as = subject === personId ? 'signer' : forAnother;
  if (standing.deputised.includes(personId) && !(as === 'manager' && manages))
    return { allowed: false, why: 'already_signed' };
  if (as === 'manager' && !manages) return { allowed: false, why: 'not_yours' };
  // This holds for managers too, or their double click would sign for everybody else.
  if (signed.includes(subject)) return { allowed: false, why: 'already_signed' };
  if (signers.includes(subject)) return { allowed: true, as, forPeople: [subject] };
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

/** How the person may hand the step over. The lists hold the signers for whom they may. */
export function handOvers(standing: Standing) {
  const { personId, signers, manages, delegations } = standing;
  const open = stillToSign(standing);
  const speaksFor = (signerId: string) => manages || signerId === personId;
  return {
    claim: !signers.length && (standing.holdsRole || manages),
    release:
      signers.length === 1 && open.includes(personId) && standing.claimants.includes(personId),
    delegate: open.filter(speaksFor),
    undelegate: delegations
      .filter(({ signerId, delegateId }) => speaksFor(signerId) || delegateId === personId)
      .map(({ signerId }) => signerId)
      .filter((id) => open.includes(id)),
    reassign: manages,
  };
}
