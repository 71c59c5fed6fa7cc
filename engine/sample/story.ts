/** The sample company. Its people are named by their jobs; `you` is the administrator. */
export const SAMPLE_PEOPLE = {
  designer: 'Sample designer',
  joiner: 'Sample joiner',
  buyer: 'Sample buyer',
  accountant: 'Sample accountant',
};

export type Cast = keyof typeof SAMPLE_PEOPLE | 'you';

export interface SampleProcess {
  name: string;
  definition: string;
  /** This and `daysAgo` count working days back from today. */
  startedDaysAgo: number;
  /** The step whose planned end becomes a milestone. */
  milestone?: string;
  variables?: Record<string, unknown>;
  assignees: Record<string, Cast[]>;
  presses: { daysAgo: number; by: Cast; step: string; outcome?: string; comment?: string }[];
}

export const WORKSHOP: SampleProcess['assignees'] = {
  Design: ['designer'],
  Workshop: ['joiner'],
  OrderMaterials: ['buyer'],
  Quality: ['you'],
};

export const SAMPLE_PROCESSES: SampleProcess[] = [
  {
    name: 'Sample: oak reception desk',
    definition: 'production',
    startedDaysAgo: 8,
    assignees: WORKSHOP,
    presses: [
      { daysAgo: 7, by: 'designer', step: 'DrawDesign' },
      { daysAgo: 5, by: 'buyer', step: 'OrderMaterials' },
      { daysAgo: 4, by: 'joiner', step: 'MakeParts' },
      { daysAgo: 2, by: 'joiner', step: 'Assemble' },
      {
        daysAgo: 0,
        by: 'joiner',
        step: 'Finish',
        comment: 'Oiled twice. The left drawer is still a little tight.',
      },
    ],
  },
  {
    name: 'Sample: twelve café chairs',
    definition: 'production',
    startedDaysAgo: 3,
    milestone: 'Ship',
    assignees: WORKSHOP,
    presses: [{ daysAgo: 1, by: 'designer', step: 'DrawDesign', comment: 'Stackable, in ash.' }],
  },
  {
    name: 'Sample: buy a band saw',
    definition: 'purchase-approval',
    startedDaysAgo: 2,
    variables: { amount: 4200 },
    assignees: { Requester: ['joiner'], Approvers: ['you', 'accountant'], Purchasing: ['buyer'] },
    presses: [
      {
        daysAgo: 0,
        by: 'joiner',
        step: 'Request',
        comment: 'The old one no longer cuts straight.',
      },
      {
        daysAgo: 0,
        by: 'accountant',
        step: 'Approve',
        outcome: 'Approved',
        comment: 'Within budget.',
      },
    ],
  },
];

export const SAMPLE_PLAN = {
  name: 'Sample: move the showroom',
  description: 'A plain project. Drag a bar: the **milestone** at its end refuses to be moved.',
  tasks: [
    { name: 'Plan the floor', duration: 3, by: 'designer' },
    { name: 'Build the displays', duration: 5, by: 'joiner' },
    { name: 'Move the stock', duration: 2, by: 'buyer' },
  ] satisfies { name: string; duration: number; by: Cast }[],
};
