/** What notes are made of, for the server and the screens alike. */
export const COLOURS = ['yellow', 'green', 'blue', 'red', 'grey'] as const;
export type Colour = (typeof COLOURS)[number];

/** How far from a board's top left corner a note can be, in pixels. */
export const BOARD_SIZE = 4_000;
