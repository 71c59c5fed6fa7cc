/** How a label is written: `{name}` for a value, `{'{'}` for a sign, and `|` between plural forms. */

export type Part = string | { name: string };

const TOKEN = /(\{\w+\}|\{'[^']'\}|\|)/;

/** Its plural forms. It reads any text: a stray brace stays as it is. */
export function formsOf(label: string): Part[][] {
  const forms: Part[][] = [[]];
  const tokens = label.split(TOKEN);
  tokens.forEach((token, at) => {
    const parts = forms.at(-1) ?? [];
    if (token === '|') return void forms.push([]);
    if (at % 2 && token[1] !== "'") return void parts.push({ name: token.slice(1, -1) });
    let text = at % 2 ? token.slice(2, -2) : token;
    if (tokens[at - 1] === '|') text = text.trimStart();
    if (tokens[at + 1] === '|') text = text.trimEnd();
    if (typeof parts.at(-1) === 'string') parts.push(parts.pop() + text);
    else if (text) parts.push(text);
  });
  return forms;
}

export const namesIn = (parts: Part[]): string[] => [
  ...new Set(parts.flatMap((part) => (typeof part === 'string' ? [] : part.name))),
];

const CATEGORIES: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
const rules = new Map<string, Intl.PluralRules>();

function rulesOf(language: string): Intl.PluralRules {
  const known = rules.get(language) ?? new Intl.PluralRules([language, 'en']);
  rules.set(language, known);
  return known;
}

function categoriesOf(language: string) {
  const { pluralCategories } = rulesOf(language).resolvedOptions();
  return CATEGORIES.filter((category) => pluralCategories.includes(category));
}

/** Two forms are for one and for the rest. More are the language's own, in the order of CLDR. */
export function formFor(count: number, forms: number, language: string): number {
  if (forms === 1) return 0;
  const category = rulesOf(language).select(count);
  if (forms === 2) return category === 'one' ? 0 : 1;
  return Math.min(categoriesOf(language).indexOf(category), forms - 1);
}

/** Why a label can't stand for the English one, if it can't. */
export function faultOf(label: string, english: string, language: string): string | undefined {
  if (label.split(TOKEN).some((token, at) => !(at % 2) && /[{}]/.test(token)))
    return 'A brace belongs to no placeholder. Write a placeholder’s name between braces, with no spaces.';
  const [forms, originals] = [formsOf(label), formsOf(english)];
  if (forms.length > 1 && originals.length === 1)
    return 'This label has no plural forms, so it takes no vertical bar.';
  const most = Math.max(2, categoriesOf(language).length);
  if (forms.length > 2 && forms.length !== most)
    return most > 2 ? `Give 1, 2 or ${most} plural forms.` : 'Give one or two plural forms.';
  if (forms.some((parts) => !parts.length)) return 'A plural form is empty.';
  const offered = namesIn(originals.flat());
  const isCount = (name: string) => originals.length > 1 && name === 'number';
  const unknown = namesIn(forms.flat()).find((name) => !offered.includes(name) && !isCount(name));
  if (unknown) return `This label has no placeholder “${unknown}”. Use those of the English.`;
  const lacking = offered.find((name) =>
    isCount(name)
      ? !namesIn(forms.flat()).includes(name)
      : forms.some((parts) => !namesIn(parts).includes(name)),
  );
  return lacking && `The placeholder “${lacking}” is missing.`;
}
