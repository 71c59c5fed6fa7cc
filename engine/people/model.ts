import { Model } from 'objection';
import type { DateFormat } from '../typed/days.js';

export class Person extends Model {
  static override tableName = 'people';
  declare id: string;
  declare name: string;
  declare login: string | null;
  declare email: string | null;
  declare passwordHash: string | null;
  declare passwordSetAt: string;
  declare kind: 'person' | 'company';
  declare hourlyCost: number | null;
  declare dateFormat: DateFormat;
  declare managerId: string | null;
  declare areaId: string | null;
  declare isHidden: boolean;
  declare isDisabled: boolean;
  declare isAdmin: boolean;
  declare isSample: boolean;
}
