import { Model } from 'objection';
import type { Day } from '../calendar/days.js';
import type { OutOfPeriod } from './period.js';

export class Worklog extends Model {
  static override tableName = 'worklogs';
  declare id: string;
  declare taskId: string;
  declare personId: string;
  declare day: Day;
  declare minutes: number;
  declare note: string;
  declare issueId: string | null;
  declare classId: string | null;
  declare outOfPeriod: OutOfPeriod | null;
  declare hourlyCost: number | null;
  declare isUnattended: boolean;
  declare source: string | null;
}
