import { BOARD_SIZE } from '../../engine/talk/paper';

export interface Place {
  x: number;
  y: number;
}

export const NOTE_WIDTH = 200;
const [MARGIN, ROW_HEIGHT] = [20, 120];

const within = (value: number) => Math.max(0, Math.min(BOARD_SIZE, Math.round(value)));

export const onBoard = ({ x, y }: Place): Place => ({ x: within(x), y: within(y) });

/** The first place, row by row in a view that is `width` wide, that no note is on. */
export function freePlace(taken: Place[], width: number): Place {
  const step = NOTE_WIDTH + MARGIN;
  const columns = Math.max(1, Math.floor((width - MARGIN) / step));
  for (let at = 0; ; at++) {
    const [x, y] = [MARGIN + (at % columns) * step, MARGIN + Math.floor(at / columns) * ROW_HEIGHT];
    const covers = (note: Place) =>
      Math.abs(note.x - x) < NOTE_WIDTH && Math.abs(note.y - y) < ROW_HEIGHT;
    if (y > BOARD_SIZE || !taken.some(covers)) return onBoard({ x, y });
  }
}
