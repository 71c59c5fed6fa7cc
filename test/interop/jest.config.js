import config from '../../jest.config.js';

/** Tests against servers that npm can't install. They use the shared Espalier, one file at a time. */
export default {
  ...config.projects.find((project) => project.displayName === 'stack'),
  displayName: 'interop',
  rootDir: '../..',
  testMatch: ['<rootDir>/test/interop/**/*.test.ts'],
  testTimeout: config.testTimeout,
  maxWorkers: 1,
};
