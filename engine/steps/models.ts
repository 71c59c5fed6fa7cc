import { Model } from 'objection';
import type { Answer } from '../forms/answers.js';
import type { Variables } from '../process/model.js';
import type { PassEnd } from '../process/state.js';

/** One activation of a task. While it is open, the API calls it a step. */
export class Pass extends Model {
  static override tableName = 'passes';
  declare id: string;
  declare projectId: string;
  declare taskId: string;
  declare number: number;
  declare openedAt: string;
  declare openedByPressId: string | null;
  declare dueAt: string | null;
  declare closedAt: string | null;
  declare endedAs: PassEnd | null;
}

export class Press extends Model {
  static override tableName = 'presses';
  static override jsonAttributes = ['variables', 'answers'];
  declare id: string;
  declare passId: string;
  declare personId: string | null;
  /** Whose signatures it gave. */
  declare forPeople: string[];
  declare asDeputy: boolean;
  declare outcomes: string[];
  declare label: string;
  declare comment: string | null;
  declare variables: Variables;
  /** Null for a press from before there were forms. */
  declare answers: Answer[] | null;
  declare at: string;
}
