import type { TLSConfig } from '@temporalio/client';

/** Where Temporal is, and how to get in. */
export interface TemporalTarget {
  address: string;
  namespace: string;
  taskQueue: string;
  tls?: TLSConfig | boolean;
  apiKey?: string;
}
