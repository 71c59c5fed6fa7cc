import { Client, Connection } from '@temporalio/client';
import { shared } from './client.js';

export async function withTemporal(work) {
  const connection = await Connection.connect({ address: shared().temporalAddress });
  try {
    return await work(new Client({ connection }));
  } finally {
    await connection.close();
  }
}

/** Saves a test the wait for the next minute. */
export const runUpkeep = () =>
  withTemporal((temporal) => temporal.schedule.getHandle('espalier/upkeep').trigger());
