const common = {
  transform: { '^.+\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  testEnvironment: '<rootDir>/test/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

export default {
  testTimeout: 120_000,
  // Three even on two cores: tests spend much of their time waiting for timers and servers.
  maxWorkers: 3,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  projects: [
    {
      ...common,
      displayName: 'rules',
      testMatch: ['<rootDir>/test/{engine,ui,docs}/**/*.test.ts'],
    },
    {
      ...common,
      displayName: 'stack',
      testMatch: ['<rootDir>/test/{api,cli,workflows,browser,crash,upgrade}/**/*.test.ts'],
      globalSetup: '<rootDir>/test/support/start-shared.js',
      globalTeardown: '<rootDir>/test/support/stop-shared.js',
    },
  ],
};
