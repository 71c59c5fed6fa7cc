import type { Flow, Variable } from '../../process/model.js';

const MOST_EXAMPLES = 12;

const textsIn = (feel: string) =>
  [...feel.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, text = '']) => text);

/** Adds to each text or list the texts of those conditions in which it is the only one. */
export function withExamples(variables: Variable[], flows: Flow[]): Variable[] {
  const textual = new Set(
    variables.filter(({ type }) => type === 'text' || type === 'list').map(({ name }) => name),
  );
  return variables.map((variable) => {
    const own = flows.filter(
      ({ reads }) => reads.filter((name) => textual.has(name)).join() === variable.name,
    );
    const texts = new Set(own.flatMap(({ condition }) => textsIn(condition ?? '')).filter(Boolean));
    return texts.size ? { ...variable, examples: [...texts].slice(0, MOST_EXAMPLES) } : variable;
  });
}
