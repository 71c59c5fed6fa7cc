import { refreshOutsideCalendars } from '../agenda/outside.js';
import { makeScheduledBackup } from '../backup/scheduled.js';
import { renewForecasts } from '../forecast/portfolio.js';
import { clearOutOldRows } from '../housekeeping.js';
import { pollMailboxes } from '../intake/poll.js';
import { sendDigests } from '../mail/digests.js';
import { raiseAlerts } from '../notifications/alerts.js';
import { importDirectory } from '../sign-in/directory/commands.js';
import type { Db } from '../store/connection.js';
import type { Recurrence } from './timing.js';

export interface SystemJob {
  name: string;
  purpose: string;
  /** In the company's time zone. */
  recurrence: Recurrence;
  /** Says what it did; a Refusal says why it couldn't. It may run twice, and even side by side. */
  run?(db: Db, now: Date): Promise<string>;
  canRetime?: boolean;
  startsPaused?: boolean;
  /** No role lets anybody else see or change it. */
  isAdminsOnly?: boolean;
}

/** It has a workflow and a schedule of its own, which all the others rely on. */
export const UPKEEP = 'upkeep';
export const BACKUP = 'backup';

const every = (minutes: number): Recurrence => ({ kind: 'minutes', minutes });

/** The keys are stored, so they never change. */
export const SYSTEM_JOBS: Record<string, SystemJob> = {
  digests: {
    name: 'Digests',
    purpose: 'Mails each digest once its person’s hour has come',
    recurrence: every(5),
    run: sendDigests,
  },
  alerts: {
    name: 'Alerts',
    purpose: 'Tells subscribers of near milestones and overdue tasks',
    recurrence: every(15),
    run: async (db, now) => `New alerts: ${await raiseAlerts(db, now)}`,
  },
  forecasts: {
    name: 'Forecasts',
    purpose: 'Forecasts open projects that have changed, and tells of milestones at risk',
    recurrence: every(15),
    run: renewForecasts,
  },
  'mail-polling': {
    name: 'Mail polling',
    purpose: 'Fetches and handles incoming mail',
    recurrence: every(1),
    run: pollMailboxes,
    canRetime: true,
  },
  'outside-calendars': {
    name: 'Outside calendars',
    purpose: 'Fetches the calendars to which people subscribe',
    recurrence: every(60),
    run: refreshOutsideCalendars,
    canRetime: true,
  },
  'ldap-import': {
    name: 'LDAP import',
    purpose: 'Adds everybody in the directory, or brings them up to date',
    recurrence: { kind: 'daily', time: '03:00' },
    run: importDirectory,
    ...{ canRetime: true, startsPaused: true, isAdminsOnly: true },
  },
  [BACKUP]: {
    name: 'Backup',
    purpose: 'Writes the database and the files to the folder that the System page names',
    recurrence: { kind: 'daily', time: '02:00' },
    run: makeScheduledBackup,
    ...{ canRetime: true, startsPaused: true, isAdminsOnly: true },
  },
  'clean-up': {
    name: 'Clean-up',
    purpose: 'Removes old trash, notifications, logs and expired sign-ins',
    recurrence: every(60),
    run: (db, now) => clearOutOldRows(db, now).then(() => 'Cleared out what had expired'),
  },
  [UPKEEP]: {
    name: 'Upkeep',
    purpose: 'Restores timers, queues and schedules, and starts definitions that have a timer',
    recurrence: every(1),
  },
};
