import config from '../../jest.config.js';

/** The tests of faults at their full size. They bring their own servers. */
export default {
  ...config.projects.find((project) => project.displayName === 'rules'),
  displayName: 'crash',
  rootDir: '../..',
  testMatch: ['<rootDir>/test/crash/kills.test.ts'],
  globals: { FULL_SIZE: true },
  testTimeout: 3_600_000,
  maxWorkers: 1,
};
