import type { Api } from '../../api/types';

export type Table = Api['DecisionTable'];

const escaped = (text: string) =>
  text.replace(/[^\P{Cc}\n\t]/gu, '').replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

const holding = (tag: string, text: string) =>
  `<${tag}><text>${escaped(text.trim())}</text></${tag}>`;
const ifGiven = (tag: string, text: string) => (text.trim() ? holding(tag, text) : '');

/** The table as DMN 1.3, which is how an action holds it. */
export function dmnOf({ id, name, hitPolicy, aggregation, inputs, outputs, rules }: Table): string {
  const operator = aggregation ? ` aggregation="${aggregation}"` : '';
  return [
    '<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" name="Decision" namespace="urn:espalier:dmn">',
    `<decision id="${escaped(id)}" name="${escaped(name)}">`,
    `<decisionTable hitPolicy="${hitPolicy}"${operator}>`,
    ...inputs.map(
      ({ label, expression }) =>
        `<input label="${escaped(label)}">${holding('inputExpression', expression)}</input>`,
    ),
    ...outputs.map(
      (output) =>
        `<output name="${escaped(output.name.trim())}">` +
        `${ifGiven('outputValues', output.ranking)}${ifGiven('defaultOutputEntry', output.otherwise)}</output>`,
    ),
    ...rules.map(({ when, then, note }) =>
      [
        '<rule>',
        note.trim() && `<description>${escaped(note)}</description>`,
        ...when.map((cell) => holding('inputEntry', cell)),
        ...then.map((cell) => holding('outputEntry', cell)),
        '</rule>',
      ].join(''),
    ),
    '</decisionTable></decision></definitions>',
  ].join('\n');
}
