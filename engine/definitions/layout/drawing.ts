export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Shape extends Box {
  id: string;
  /** Further attributes of its BPMNShape. */
  flags?: ('isHorizontal' | 'isExpanded' | 'isMarkerVisible')[];
  label?: Box;
}

export interface Line {
  id: string;
  points: Point[];
  label?: Box;
}

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
  lines: Line[];
}

export const middleOf = (box: Box): Point => ({
  x: box.x + box.width / 2,
  y: box.y + box.height / 2,
});

/** Draws `part` into `whole`, with its top left corner at `corner`. */
export function paste(whole: Drawing, part: Drawing, corner: Point): void {
  const move = <P extends Point>(p: P): P => ({ ...p, x: p.x + corner.x, y: p.y + corner.y });
  for (const shape of part.shapes) {
    whole.shapes.push({ ...move(shape), label: shape.label && move(shape.label) });
  }
  for (const { id, points, label } of part.lines) {
    whole.lines.push({ id, points: points.map(move), label: label && move(label) });
  }
}
