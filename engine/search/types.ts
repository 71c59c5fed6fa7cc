/** What can be found, with the letter that narrows a search to it. Worklogs are asked last. */
export const PREFIXES = {
  task: 't',
  issue: 'i',
  person: 'r',
  event: 'e',
  meeting: 'm',
  board: 'b',
  document: 'd',
  worklog: 'w',
} as const;

export type FoundType = keyof typeof PREFIXES;
export const FOUND_TYPES = Object.keys(PREFIXES) as [FoundType, ...FoundType[]];

export const typeOfLetter = (letter: string) =>
  FOUND_TYPES.find((type) => PREFIXES[type] === letter.toLowerCase());

/** A worklog's note is for those who may read its task. */
export const isOnTask = (type: FoundType) => type === 'task' || type === 'worklog';
