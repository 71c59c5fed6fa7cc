import type { Box, Line, Point } from './drawing.js';

const WIDEST = 90;
const CHARACTER = 6.5;
const LINE_HEIGHT = 14;
/** Room for wide letters, because bpmn-js breaks a word that does not fit. */
const SLACK = 14;

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function placesBeside(a: Point, b: Point, width: number, height: number): Box[] {
  const corners =
    a.y === b.y
      ? [-height - 4, 4].map((dy) => ({ x: b.x > a.x ? a.x + 4 : a.x - width - 4, y: a.y + dy }))
      : [6, -width - 6].map((dx) => ({ x: a.x + dx, y: b.y > a.y ? a.y + 22 : a.y - height - 6 }));
  return corners.map((corner) => ({ ...corner, width, height }));
}

/** Puts each flow's name beside the first stretch that is its own, clear of shapes and other names. */
export function withLabels(lines: (Line & { name: string })[], obstacles: Box[]): Line[] {
  const taken = [...obstacles];
  const startOf = ({ points: [first] }: Line) => `${first?.x} ${first?.y}`;
  const starts = lines.map(startOf);
  return lines.map(({ name, ...line }) => {
    if (!name) return line;
    const width = Math.min(WIDEST, Math.ceil(name.length * CHARACTER) + SLACK);
    const height = Math.ceil((name.length * CHARACTER) / WIDEST) * LINE_HEIGHT;
    const sharesStart = starts.indexOf(startOf(line)) !== starts.lastIndexOf(startOf(line));
    const points = line.points.slice(sharesStart && line.points.length > 2 ? 1 : 0);
    const places = points.flatMap((a, index) => {
      const b = points[index + 1];
      return b ? placesBeside(a, b, width, height) : [];
    });
    const label = places.find((place) => !taken.some((box) => overlap(place, box))) ?? places[0];
    if (label) taken.push(label);
    return { ...line, label };
  });
}
