import { Model } from 'objection';

export class Person extends Model {
  static override tableName = 'people';
  declare id: string;
  declare name: string;
  declare login: string | null;
  declare email: string | null;
  declare passwordHash: string | null;
  declare isAdmin: boolean;
  declare isSample: boolean;
}
