import { shortened } from '../../definitions/dialects/foreign.js';
import { asText, badInput, type Escape, type Evaluator } from '../evaluator.js';
import type { Inputs } from '../kind.js';
import type { Attempt } from '../outcome.js';
import { isFeel, secretsOf } from '../template.js';
import { isWeb } from './host-patterns.js';
import { Mask, xmlText } from './mask.js';
import { openSecrets } from './secrets.js';

export interface Request {
  url: URL;
  method: string;
  /** By their names in lower case. */
  headers: Map<string, string>;
  body?: string;
  mask: Mask;
  /** A redirect is the answer, and isn't followed. */
  staysPut?: boolean;
  /** Of the answer, if not the usual limit. */
  mostBytes?: number;
}

const inUrl: Escape = (value, before) => {
  const text = asText(value);
  // `/orders/` and `/orders/..` are other things than an order, and no escaping changes that.
  if (!before.includes('?') && /^\.{0,2}$/.test(text)) {
    throw badInput(`A value in the path of the URL is ${text ? `“${text}”` : 'empty'}.`);
  }
  return inForm(text, before);
};

const inForm: Escape = (value) => encodeURIComponent(asText(value).replace(/\p{Cs}/gu, '\uFFFD'));

const inJson: Escape = (value, before) => {
  const isInString = before.replace(/\\./gs, '').split('"').length % 2 === 0;
  return isInString ? JSON.stringify(asText(value)).slice(1, -1) : JSON.stringify(value);
};

export const withPrefix = (inputs: Inputs, prefix: string): [string, string][] =>
  Object.entries(inputs).flatMap(([name, text]) =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), text]] : [],
  );

export const hasBody = (inputs: Inputs): boolean =>
  !!inputs.body || withPrefix(inputs, 'field.').length > 0;

export const methodOf = (inputs: Inputs): string =>
  inputs.method?.toUpperCase() || (hasBody(inputs) ? 'POST' : 'GET');

async function urlOf(input: string, evaluator: Evaluator, secrets: Map<string, string>) {
  const text = await evaluator.text(input, isFeel(input) ? asText : inUrl, secrets);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && isWeb(url) && !url.username && !url.password) return url;
  throw badInput(
    `“${shortened(input)}” doesn’t come to an http or https URL with no password in it.`,
  );
}

async function bodyOf(
  inputs: Inputs,
  type: string,
  evaluator: Evaluator,
  secrets: Map<string, string>,
) {
  const { body = '' } = inputs;
  const [isJson, isForm] = [/json/i.test(type), /urlencoded/i.test(type)];
  if (body && !isFeel(body)) {
    const inXml: Escape = (value) => xmlText(asText(value));
    const escape = isJson ? inJson : isForm ? inForm : /xml|html/i.test(type) ? inXml : asText;
    return evaluator.text(body, escape, secrets);
  }
  const fields: [string, unknown][] = [];
  for (const [name, input] of withPrefix(inputs, 'field.')) {
    fields.push([name, await evaluator.value(input, secrets)]);
  }
  const value = body ? await evaluator.value(body) : Object.fromEntries(fields);
  if (!isForm || typeof value !== 'object' || !value)
    return isJson ? JSON.stringify(value) : asText(value);
  return Object.entries(value)
    .map(([name, each]) => `${inForm(name, '')}=${inForm(each, '')}`)
    .join('&');
}

export async function buildRequest(
  inputs: Inputs,
  evaluator: Evaluator,
  attempt: Attempt,
): Promise<Request> {
  // The host is settled before any secret is opened, and publishing lets none stand in it.
  const names = [...new Set(Object.values(inputs).flatMap(secretsOf))];
  const standIns = new Map(names.map((name) => [name, 'secret']));
  const planned = await urlOf(inputs.url ?? '', evaluator, standIns);
  const secrets = await openSecrets(attempt.db, names, planned);
  const url = await urlOf(inputs.url ?? '', evaluator, secrets);
  if (url.origin !== planned.origin)
    throw badInput('The host of the URL differs from one reading to the next.');

  const text = (input?: string) => evaluator.text(input, asText, secrets);
  const hidden = [...secrets.values()];
  const headers = new Map([['idempotency-key', attempt.idempotencyKey]]);
  if (hasBody(inputs)) headers.set('content-type', 'application/json');
  if (inputs.user || inputs.password) {
    const pair = `${await text(inputs.user)}:${await text(inputs.password)}`;
    headers.set('authorization', `Basic ${Buffer.from(pair).toString('base64')}`);
    if (hidden.length) hidden.push(pair);
  }
  for (const [name, input] of withPrefix(inputs, 'header.')) {
    const value = await text(input);
    if (/\p{Cc}/u.test(value))
      throw badInput(`The header ${name} would hold a line break or a control character.`);
    // Node writes headers a byte to a character.
    headers.set(name.toLowerCase(), Buffer.from(value).toString('latin1'));
  }
  const type = headers.get('content-type') ?? '';
  const body = hasBody(inputs) ? await bodyOf(inputs, type, evaluator, secrets) : undefined;
  return { url, method: methodOf(inputs), headers, body, mask: new Mask(hidden) };
}
