import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS =
  'Array Boolean Date Error Float64Array Int32Array JSON Map Math Number Object Promise Reflect RegExp Set String Symbol Uint8Array WeakMap WeakSet parseInt';

/**
 * In Jest's sandbox, each use of a global such as `Math` is a call into Node, which makes rules run
 * many times slower than they do in Espalier. A constant of the same name is found at once.
 */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.split(' ')} } = globalThis;`, this.getVmContext());
  }
}
