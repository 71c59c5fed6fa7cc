/** Where widgets stand on a page: on a grid, never overlapping, and as high up as they can. */
export const COLUMNS = 12;
export const SMALLEST = 2;
export const TALLEST = 20;

export interface Place {
  x: number;
  y: number;
  w: number;
  h: number;
}

export interface Placed extends Place {
  id: string;
  /** It neither moves nor gives way. */
  isFixed?: boolean;
}

export const overlap = (a: Place, b: Place): boolean =>
  a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;

export const bottomOf = (places: Place[]): number =>
  Math.max(0, ...places.map(({ y, h }) => y + h));

export const inReadingOrder = <T extends Place>(places: T[]): T[] =>
  [...places].sort((a, b) => a.y - b.y || a.x - b.x);

/** In reading order. Where two want the same place, the one with the id `first` gets it. */
export function settled<T extends Placed>(widgets: T[], first?: string): T[] {
  const rank = ({ id, isFixed }: T) => (isFixed ? 0 : id === first ? 1 : 2);
  const placed: T[] = [];
  const inTheWay = (widget: T, y: number) =>
    placed.find((other) => other !== widget && overlap({ ...widget, y }, other));
  for (const given of inReadingOrder(widgets).sort((a, b) => rank(a) - rank(b))) {
    const widget = { ...given };
    for (let other; (other = inTheWay(widget, widget.y));) widget.y = other.y + other.h;
    placed.push(widget);
  }
  for (const widget of inReadingOrder(placed)) {
    while (!widget.isFixed && widget.y > 0 && !inTheWay(widget, widget.y - 1)) widget.y--;
  }
  return inReadingOrder(placed);
}

/** One press of a key. Up and down go as far as it takes to pass a neighbour. */
export function nudged<T extends Placed>(widgets: T[], id: string, by: Partial<Place>): T[] {
  const widget = widgets.find((each) => each.id === id);
  if (!widget || widget.isFixed) return widgets;
  const within = (value: number, least: number, most: number) =>
    Math.min(most, Math.max(least, value));
  const w = within(widget.w + (by.w ?? 0), SMALLEST, COLUMNS);
  const h = within(widget.h + (by.h ?? 0), SMALLEST, TALLEST);
  const x = within(widget.x + (by.x ?? 0), 0, COLUMNS - w);
  const at = (y: number) =>
    settled(
      widgets.map((each) => (each === widget ? { ...each, x, y, w, h } : each)),
      id,
    );
  if (!by.y) return at(widget.y);
  for (let y = widget.y + by.y; y >= 0 && y <= bottomOf(widgets); y += by.y) {
    const tried = at(y);
    if (tried.some((each) => each.id === id && each.y !== widget.y)) return tried;
  }
  return widgets;
}

/** For a single column: it trades places with the widget before or after it. */
export function swapped<T extends Placed>(widgets: T[], id: string, step: 1 | -1): T[] {
  const free = inReadingOrder(widgets.filter(({ isFixed }) => !isFixed));
  const index = free.findIndex((each) => each.id === id);
  const [one, other] = [free[index], free[index + step]];
  if (!one || !other) return widgets;
  const put = (widget: T, { x, y, w, h }: Place) => ({ ...widget, x, y, w, h });
  return inReadingOrder(
    widgets.map((each) =>
      each === one ? put(one, other) : each === other ? put(other, one) : each,
    ),
  );
}

/** The first gap that holds something of this size. */
export function roomFor(widgets: Place[], w: number, h: number): Place {
  for (let y = 0; ; y++) {
    for (let x = 0; x + w <= COLUMNS; x++) {
      if (!widgets.some((other) => overlap({ x, y, w, h }, other))) return { x, y, w, h };
    }
  }
}
