/** Puts answers into a form as the page does, to learn which fields are shown, and with what. */
import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '../limits.js';
import { captionOf, type Field, flatten, isInput, isText, pathOf } from './field.js';
import type { Form } from './form.js';
import { isEmpty, isRecord, valueAt, type Values, withValue } from './paths.js';
import { matchRows } from './rows.js';
import { emptyValue, type Scope, shownValue } from './values.js';

/** A field that is shown; in a list, once for each row. */
export interface Entry {
  field: Field;
  path: (string | number)[];
  /** The rows that hold it, such as “Items 2”. */
  within: string[];
  scope: Scope;
  value: unknown;
  isLocked: boolean;
  isChanged: boolean;
  /** What is wrong with the shape of a list or group. */
  fault?: string;
}

/** An object that fields are bound to: the variables, a group's or a row. */
interface Place {
  sent: unknown;
  known: unknown;
  /** What the round before made of it. */
  seen: unknown;
  path: Entry['path'];
  within: string[];
  scope: Scope;
  row: { this: unknown; parent: unknown; i: number[] };
  isHidden: boolean;
  isLocked: boolean;
}

/** `stored` becomes variables. `seen` is what expressions read, and has empty fields too. */
type Filled = { stored: unknown; seen: unknown };

export interface Means {
  evaluate(feel: string, variables: Values): unknown;
  checkTime(): void;
}

/** Conditions that read one another's fields settle in as many rounds as their chain is long. */
const ROUNDS = 10;

class Round {
  readonly entries: Entry[] = [];

  constructor(
    /** Undefined in the first round, which takes every field as shown. */
    private readonly data: Values | undefined,
    private readonly means: Means,
  ) {}

  scopeOf(row: Place['row']): Scope {
    const { data, means } = this;
    means.checkTime();
    const reserved = { _this_: row.this, _parent_: row.parent, _i_: row.i };
    const evaluate = (property: unknown) => {
      if (typeof property !== 'string' || !property.startsWith('=')) return property;
      return data ? means.evaluate(property.slice(1), { ...row, ...data, ...reserved }) : null;
    };
    return { data: data ?? {}, evaluate, checkTime: means.checkTime };
  }

  fill(fields: Field[], outer: Place, start: Filled): Filled {
    return fields.reduce((sum, field) => {
      const path = pathOf(field);
      if (!path.length && !field.components) return sum;
      const holds = (property: unknown) => outer.scope.evaluate(property) === true;
      const place: Place = {
        ...outer,
        sent: valueAt(outer.sent, path),
        known: valueAt(outer.known, path),
        seen: valueAt(outer.seen, path),
        path: [...outer.path, ...path],
        isHidden: outer.isHidden || holds(field.conditional?.hide),
        isLocked: outer.isLocked || !!field.disabled || holds(field.readonly),
      };
      if (!path.length) return this.fill(field.components ?? [], place, sum);
      const { stored, seen } = isInput(field)
        ? this.input(field, place)
        : field.type === 'group'
          ? this.fill(field.components ?? [], place, {
              stored: valueAt(sum.stored, path),
              seen: valueAt(sum.seen, path),
            })
          : this.list(field, place);
      return {
        stored: stored === undefined ? sum.stored : withValue(sum.stored, path, stored),
        seen: withValue(sum.seen, path, seen),
      };
    }, start);
  }

  private input(field: Field, place: Place): Filled {
    const { sent, known, scope, isHidden, isLocked } = place;
    const shown = shownValue(field, known, scope);
    if (isHidden) return { stored: known, seen: shown };
    if (field.type === 'expression') {
      const value = scope.evaluate(field.expression) ?? null;
      this.entries.push({ ...place, field, value, isLocked: false, isChanged: false });
      return { stored: value, seen: value };
    }
    const isSame = (other: unknown) =>
      isDeepStrictEqual(sent, other) || (isEmpty(sent) && isEmpty(other));
    const isChanged = sent !== undefined && !isSame(shown) && !(isLocked && isSame(known));
    const value = !isChanged || isLocked ? shown : isEmpty(sent) ? emptyValue(field) : sent;
    this.entries.push({ ...place, field, value, isChanged });
    if (isLocked) return { stored: known === undefined ? field.defaultValue : known, seen: shown };
    // A number that a text field only showed stays a number.
    const keeps = !isChanged && isText(field) && known !== undefined;
    return { stored: keeps ? known : value, seen: value };
  }

  private list(field: Field, place: Place): Filled {
    const { known, isHidden, isLocked } = place;
    const before: unknown[] = Array.isArray(known)
      ? known
      : Array.from({ length: field.defaultRepetitions ?? 1 }, () => ({}));
    const canGrow = field.allowAddRemove !== false && !isLocked;
    const given = isHidden ? undefined : place.sent === null ? [] : place.sent;
    const fault = given === undefined ? undefined : listFault(given, before.length, canGrow);
    if (fault) this.entries.push({ ...place, field, value: given, isChanged: true, fault });
    const sent = fault ? undefined : (given as Values[] | undefined);
    const origins = sent && canGrow ? matchRows(field, sent, before, place.scope) : before;

    const rows = origins.map((origin, index) => {
      const seen: unknown = Array.isArray(place.seen) ? place.seen[index] : undefined;
      const row = { this: seen, parent: place.row.this, i: [...place.row.i, index + 1] };
      const own = isRecord(origin) ? origin : {};
      const inner: Place = {
        ...place,
        ...{ sent: sent?.[index], known: own, seen, row, scope: this.scopeOf(row) },
        path: [...place.path, index],
        within: [...place.within, `${captionOf(field)} ${index + 1}`],
        // The list's own fault says enough.
        isHidden: isHidden || !!fault,
      };
      return this.fill(field.components ?? [], inner, { stored: own, seen: own });
    });
    return {
      stored: isHidden ? known : rows.map((row) => row.stored),
      seen: rows.map((row) => row.seen),
    };
  }
}

function listFault(rows: unknown, before: number, canGrow: boolean): string | undefined {
  if (!Array.isArray(rows) || !rows.every(isRecord)) return 'Expected a list of objects';
  if (!canGrow && rows.length !== before) return 'Rows can’t be added or removed';
  const most = Math.max(LIMITS.formFields, before);
  return rows.length > most ? `Use at most ${most} rows` : undefined;
}

/** `variables` are the known ones with the answers put in. */
export function fillIn(form: Form, sent: Values, known: Values, means: Means) {
  const computed = flatten(form.components).filter(({ type }) => type === 'expression').length;
  let data: Values | undefined;
  for (let count = 0; ; count++) {
    const round = new Round(data, means);
    const row = { this: data, parent: null, i: [] };
    const flags = { isHidden: false, isLocked: false };
    const { stored, seen } = round.fill(
      form.components,
      { sent, known, seen: data, path: [], within: [], row, scope: round.scopeOf(row), ...flags },
      { stored: known, seen: known },
    );
    if (count >= ROUNDS + computed || isDeepStrictEqual(seen, data))
      return { entries: round.entries, variables: stored as Values };
    data = seen as Values;
  }
}
