import Sequencer from '@jest/test-sequencer';

/** The slowest first, so that no worker is still busy with one after the others have finished. */
const SLOW = [
  /crash|cli|corpus|permissions|company|mail|first-start/,
  /browser/,
  /api|workflows|upgrade/,
  /./,
];

const rank = ({ path, context }) =>
  SLOW.findIndex((kind) => kind.test(path.slice(context.config.rootDir.length)));

export default class extends (Sequencer.default ?? Sequencer) {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rank(a) - rank(b));
  }
}
