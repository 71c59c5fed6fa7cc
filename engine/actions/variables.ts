import type { Variables } from '../process/model.js';
import { type Kind, nameFaults } from './kind.js';

/** Each input sets the variable of its name. All see the values from before the action. */
export const variables: Kind = {
  takes: /./,
  needs: [],
  faultsOf: (inputs) =>
    Object.keys(inputs).length ? nameFaults(Object.keys(inputs)) : ['sets no variable. Add one.'],
  sets: Object.keys,
  async perform(inputs, evaluator) {
    const set: Variables = {};
    for (const [name, input] of Object.entries(inputs)) set[name] = await evaluator.value(input);
    return { variables: set };
  },
};
