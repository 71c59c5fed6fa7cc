export const IMPORT_STATES = {
  running: { word: 'Running', status: 'active' },
  done: { word: 'Finished', status: 'done' },
  failed: { word: 'Failed', status: 'failed' },
  stopped: { word: 'Stopped', status: 'suspended' },
};
