import { shallowReactive } from 'vue';
import { ApiProblem } from '../api/client';
import { type TypedAnswers, type Values, withAnswers } from './typed-answers';

/** What has been typed into a form, and what the server had against it. */
export function useAnswering() {
  const answering = shallowReactive({
    typed: new Map() as TypedAnswers,
    faults: [] as { field: string; message: string }[],
    keep: (key: string, value: unknown) => void answering.typed.set(key, value),
    clear() {
      answering.typed.clear();
      answering.faults = [];
    },
    /** Makes a call with the answers, and marks the fields that it is refused for. */
    async send<T>(call: (variables: Values) => Promise<T>): Promise<T> {
      try {
        return await call(withAnswers({}, answering.typed));
      } catch (error) {
        const problem = error instanceof ApiProblem ? error.problem : {};
        answering.faults = (problem.code === 'invalid_answers' && problem.errors) || [];
        throw error;
      }
    },
  });
  return answering;
}

export type Answering = ReturnType<typeof useAnswering>;
