/** `across` and `down` run from 0 to 1, from one edge of the picture to the other. */
export interface Crop {
  zoom: number;
  across: number;
  down: number;
}

interface Size {
  width: number;
  height: number;
}

/** The square of a picture that a crop keeps. */
export function squareOf({ width, height }: Size, { zoom, across, down }: Crop) {
  const side = Math.min(width, height) / zoom;
  return { side, x: (width - side) * across, y: (height - side) * down };
}

/** After the picture was dragged by fractions of the square's side. */
export function dragged(size: Size, crop: Crop, byX: number, byY: number): Crop {
  const { side, x, y } = squareOf(size, crop);
  const within = (at: number, room: number) => (room ? Math.min(1, Math.max(0, at / room)) : 0.5);
  return {
    zoom: crop.zoom,
    across: within(x - byX * side, size.width - side),
    down: within(y - byY * side, size.height - side),
  };
}
