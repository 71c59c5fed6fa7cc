export default {
  sampleCompany: 'Sample company',
  seeRewindOpenSample:
    '{term} To see a rewind, open “Sample: oak reception desk”, and press {term2} on its inspection.',
  thisIsASampleCompany: 'This is a sample company.',
  sendBack: 'Send back',
  removeTheSample: 'Remove the sample',
  assignmentsTheirsOwnProjects:
    '{number} assignment of theirs in your own projects | {number} assignments of theirs in your own projects',
  removeTheSampleCompanyQuestion: 'Remove the sample company?',
  theseGoForGood: 'These go for good. The definitions, and your own projects and people, stay.',
};
