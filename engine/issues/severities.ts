/** The most severe first. The keys are stored. */
export const SEVERITY_WORDS = {
  blocker: 'Blocker',
  critical: 'Critical',
  high: 'High',
  normal: 'Normal',
  low: 'Low',
};

export type Severity = keyof typeof SEVERITY_WORDS;
export const SEVERITIES = Object.keys(SEVERITY_WORDS) as [Severity, ...Severity[]];
