import { shortened } from '../definitions/dialects/foreign.js';
import { badInput } from './evaluator.js';
import type { Kind } from './kind.js';
import { isFixed } from './template.js';

function percentIn(text: string): number | undefined {
  const number = Number(/^(\d+(?:[.,]\d+)?)\s*%?$/.exec(text.trim())?.[1]?.replace(',', '.'));
  return number <= 100 ? Math.round(number) : undefined;
}

const ADVICE = 'It must be a number from 0 to 100.';

export const progress: Kind = {
  takes: /^percent$/,
  needs: ['percent'],
  faultsOf: ({ percent = '' }) =>
    isFixed(percent) && percentIn(percent) === undefined
      ? [`sets the progress to “${shortened(percent)}”. ${ADVICE}`]
      : [],
  async perform({ percent }, evaluator) {
    const text = await evaluator.text(percent);
    const value = percentIn(text);
    if (value === undefined)
      throw badInput(`The progress comes to “${shortened(text)}”. ${ADVICE}`);
    return { progress: value };
  },
};
