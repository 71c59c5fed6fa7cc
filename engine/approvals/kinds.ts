/** What can need approval, and the definition that each runs. The keys are stored. */
export const DEFINITION_OF = {
  week: 'espalier-week-approval',
  milestone: 'espalier-milestone-approval',
  budget: 'espalier-budget-approval',
};
export type ApprovalKind = keyof typeof DEFINITION_OF;

export const isApprovalDefinition = (key: string) => Object.values(DEFINITION_OF).includes(key);

export const STATE_WORDS = {
  pending: 'Awaiting approval',
  returned: 'Returned',
  applying: 'Approved',
  approved: 'Approved',
  rejected: 'Rejected',
  withdrawn: 'Withdrawn',
  failed: 'Approved, but not applied',
  reopened: 'Reopened',
};
export type ApprovalState = keyof typeof STATE_WORDS;

/** Its process still runs. */
export const isUndecided = (state: ApprovalState) => state === 'pending' || state === 'returned';
