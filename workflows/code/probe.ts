import { defineQuery, setHandler } from '@temporalio/workflow';

export const pingQuery = defineQuery<true>('ping');

/** Ends at once. Only a live worker can answer its query, and a query leaves no history. */
export async function probe(): Promise<void> {
  setHandler(pingQuery, () => true);
}
