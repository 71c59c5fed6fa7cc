import type { Change } from './changes';

/** The word and the colour of each kind of change, on the diagrams and in the list. */
export const LOOKS: Record<Change['change'], { word: string; colour: string }> = {
  added: { word: 'Added', colour: 'status-done' },
  removed: { word: 'Removed', colour: 'status-failed' },
  changed: { word: 'Changed', colour: 'status-suspended' },
  moved: { word: 'Moved', colour: 'status-active' },
};
