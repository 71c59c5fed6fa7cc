import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { throttled } from '../engine/refusal.js';

const limiterOf = (points: number) =>
  points ? new RateLimiterMemory({ points, duration: 60 }) : undefined;

async function count(limiter: RateLimiterMemory | undefined, key: string, whose: string) {
  try {
    await limiter?.consume(key);
  } catch (error) {
    if (!(error instanceof RateLimiterRes)) throw error;
    const retryAfter = Math.max(1, Math.ceil(error.msBeforeNext / 1000));
    const most = limiter?.points.toLocaleString('en');
    const detail = `${whose} may send ${most} requests a minute. Try again in ${retryAfter} seconds.`;
    throw throttled('too_many_requests', detail, { retryAfter });
  }
}

/** Requests a minute; 0 is no limit. Counted in memory, so that counting costs the database nothing. */
export class RequestRate {
  private readonly people;
  private readonly addresses;

  constructor({ perPerson, perAddress }: { perPerson: number; perAddress: number }) {
    this.people = limiterOf(perPerson);
    this.addresses = limiterOf(perAddress);
  }

  admitAddress(address: string): Promise<void> {
    return count(this.addresses, address, 'One address');
  }

  async admitPerson(id: string, address: string): Promise<void> {
    await count(this.people, id, 'One person').catch(async (error: unknown) => {
      // Or one runaway script would shut out everybody who shares its address.
      await this.addresses?.reward(address);
      throw error;
    });
  }
}
