import { bookingInWords, bookingOf } from './heat';
import { loadsOf } from './loads';
import type { Period } from './use-period';

/** For a picker: how booked each of these people is. It picks just as well without that. */
export const bookingsIn = (period: Period) => async (ids: string[]) => {
  const loads = await loadsOf(ids, period).catch(() => []);
  return new Map([...loads].map(([id, load]) => [id, bookingInWords(bookingOf(load))]));
};
