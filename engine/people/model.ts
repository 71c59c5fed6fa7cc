import { Model } from 'objection';
import type { DateFormat } from '../typed/days.js';
import type { Contact, Kind } from './schemas.js';

export class Person extends Model {
  static override tableName = 'people';
  static override jsonAttributes = ['contacts'];
  declare id: string;
  declare name: string;
  declare login: string | null;
  declare email: string | null;
  declare passwordHash: string | null;
  declare passwordSetAt: string;
  declare kind: Kind;
  /** The company or department that it is part of. */
  declare parentId: string | null;
  declare jobTitle: string;
  declare contacts: Contact[];
  declare tags: string[];
  /** Null stands for the company's. */
  declare hoursPerDay: number | null;
  declare hourlyCost: number | null;
  declare dateFormat: DateFormat;
  declare managerId: string | null;
  declare areaId: string | null;
  declare isHidden: boolean;
  declare isDisabled: boolean;
  declare isAdmin: boolean;
  declare isSample: boolean;
}
