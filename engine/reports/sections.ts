/** What a report can hold, in its order. The keys are stored. */
export const SECTION_WORDS = {
  summary: 'Summary',
  description: 'Description',
  milestones: 'Milestones',
  plan: 'Plan',
  team: 'Team',
  issues: 'Open issues',
  work: 'Work',
  costs: 'Costs',
  documents: 'Documents',
  diary: 'Diary',
};

export type SectionKey = keyof typeof SECTION_WORDS;
export const SECTIONS = Object.keys(SECTION_WORDS) as [SectionKey, ...SectionKey[]];

export const USUAL_SECTIONS: SectionKey[] = ['summary', 'description', 'milestones', 'plan'];

/** Money is never public. */
export const PUBLIC_SECTIONS = SECTIONS.filter((key) => key !== 'costs') as [
  SectionKey,
  ...SectionKey[],
];
