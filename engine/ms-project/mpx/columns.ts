/** The numbers that MPX gives to the fields of tasks and resources, by their English names. */
export const TASK_COLUMNS = {
  ID: 90,
  'Unique ID': 98,
  Name: 1,
  'Outline Level': 3,
  Duration: 40,
  Start: 50,
  Finish: 51,
  '% Complete': 44,
  Work: 20,
  Milestone: 81,
  Summary: 120,
  'Constraint Type': 91,
  'Constraint Date': 68,
  Predecessors: 70,
  Successors: 71,
  'Unique ID Predecessors': 74,
  'Resource Names': 72,
  'Outline Number': 99,
  WBS: 2,
  Notes: 14,
  'Actual Start': 58,
  'Actual Finish': 59,
  'Actual Work': 22,
  'Baseline Start': 56,
  Cost: 30,
  'Fixed Cost': 35,
};
export type TaskColumn = keyof typeof TASK_COLUMNS;

export const RESOURCE_COLUMNS = { ID: 40, 'Unique ID': 49, Name: 1, 'Standard Rate': 42 };

/** Text1 to Text10, Cost1 to Cost3, Duration1 to Duration3, and Number1 to Number5. */
export const CUSTOM_COLUMNS = [
  ...[4, 5, 6, 7, 8, 9, 10, 11, 12, 13],
  ...[36, 37, 38, 46, 47, 48, 140, 141, 142, 143, 144],
];
