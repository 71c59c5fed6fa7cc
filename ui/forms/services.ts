/** Replaces the parts of form-js that would disagree with the server, or show HTML. */
import {
  ConditionChecker,
  FeelersTemplating,
  FeelExpressionLanguage,
  type Form,
} from '@bpmn-io/form-js-viewer';
import { renderMarkdown } from '../common/markdown';
import type { Values } from './typed-answers';

/** As in engine/forms/fill.ts. */
const ROUNDS = 10;

class Expressions extends FeelExpressionLanguage {
  /** As a unary test, `=flag` would hold for as long as there is no such variable. */
  override evaluateUnaryTest(expression: string, data: Values = {}) {
    return this.evaluate(expression, data) === true;
  }
}

const escapeMarkdown = (value: unknown) => String(value).replace(/[\\`*_[\]<>#|~&!]/g, '\\$&');

class Templates extends FeelersTemplating {
  /** A variable stays text in a text view, which alone passes `strict`. */
  override evaluate(template: string, context: Values = {}, options: Values = {}) {
    const isMarkdown = 'strict' in options && !template.startsWith('=');
    return super.evaluate(template, context, {
      ...options,
      ...(isMarkdown && { sanitizer: escapeMarkdown }),
    });
  }
}

type Path = (string | number)[];
export const valueAt = (data: unknown, path: Path) =>
  path.reduce((outer, part) => (outer as Values | undefined)?.[part], data);

function conditionsFor(form: Form, ...services: ConstructorParameters<typeof ConditionChecker>) {
  class Conditions extends ConditionChecker {
    /** What was typed into a field that is now hidden must not hide another. */
    override applyConditions(data: Values) {
      let context = data;
      for (let round = 0; round < ROUNDS; round++) {
        const next = super.applyConditions(data, context);
        if (JSON.stringify(next) === JSON.stringify(context)) break;
        context = next;
      }
      return context;
    }

    override _cleanlyClearDataAtPath(path: Path, data: Values) {
      const holder = valueAt(data, path.slice(0, -1)) as Values | undefined;
      if (holder) holder[path.at(-1) ?? ''] = valueAt(form._getState().initialData, path);
    }
  }
  return new Conditions(...services);
}
conditionsFor.$inject = ['form', ...ConditionChecker.$inject];

export const VIEWER_SERVICES = {
  markdownRenderer: ['value', { render: renderMarkdown }],
  expressionLanguage: ['type', Expressions],
  templating: ['type', Templates],
  conditionChecker: ['factory', conditionsFor],
  // The server alone validates. It knows which button was pressed, and can cut a pattern short.
  validator: ['value', { validateField: () => [], validateFieldInstance: () => [] }],
};
