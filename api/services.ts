import type { Logger } from 'pino';
import type { ChangeFeed } from '../engine/store/change-feed.js';
import type { Db } from '../engine/store/connection.js';
import type { WorkflowClient } from '../workflows/client.js';
import type { Dispatcher } from '../workflows/dispatcher.js';
import type { RequestRate } from './request-rate.js';

export interface Services {
  db: Db;
  workflows: WorkflowClient;
  dispatcher: Dispatcher;
  changes: ChangeFeed;
  log: Logger;
  rate: RequestRate;
}
