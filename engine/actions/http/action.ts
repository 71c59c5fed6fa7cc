import { shortened } from '../../definitions/dialects/foreign.js';
import { type Inputs, type Kind, nameFaults } from '../kind.js';
import { isFeel, isFixed, partsOf } from '../template.js';
import { allowedHosts } from './allowed-hosts.js';
import { checkStatus, valueIn } from './answer.js';
import { buildRequest, hasBody, methodOf, withPrefix } from './request.js';
import { send } from './send.js';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** These say where a request goes and where it ends. */
const OUR_HEADERS =
  /^(host|content-length|transfer-encoding|accept-encoding|connection|upgrade|expect|te|trailer)$/i;

function faultOfUrl(url: string): string | undefined {
  if (isFeel(url)) return undefined;
  if (!/^https?:\/\/[^/]/i.test(url) || (isFixed(url) && !URL.canParse(url))) {
    return `calls “${shortened(url)}”. Write a URL such as https://api.example.com/orders.`;
  }
  const outline = partsOf(url).map(({ kind, text }) =>
    kind === 'text' ? text : kind === 'secret' ? '\0' : 'x',
  );
  return /^https?:\/\/[^/?#]*[@\0]/i.test(outline.join(''))
    ? 'has a password or a secret in the host of its URL. Use its “user” and “password”.'
    : undefined;
}

const sets = ({ result }: Inputs) => (result ? [result] : []);

export const http: Kind = {
  takes: /^(url|method|body|user|password|result|(header|field)\..+)$/,
  needs: ['url'],
  verbatim: ['method', 'result'],
  secretsIn: /./,
  sets,
  faultsOf(inputs) {
    const method = methodOf(inputs);
    const faults = [
      faultOfUrl(inputs.url ?? ''),
      !METHODS.includes(method) &&
        `has the method “${shortened(method)}”. Use one of ${METHODS.join(', ')}.`,
      method === 'GET' && hasBody(inputs) && 'has a body, which GET can’t send.',
      inputs.body &&
        withPrefix(inputs, 'field.').length > 0 &&
        'has both fields and a whole body. Keep one.',
      ...withPrefix(inputs, 'header.').map(
        ([name]) =>
          (OUR_HEADERS.test(name) || !/^[\w.-]+$/.test(name)) &&
          `can’t send a header “${shortened(name)}”.`,
      ),
    ];
    return [...faults.flatMap((fault) => fault || []), ...nameFaults(sets(inputs))];
  },
  async perform(inputs, evaluator, attempt) {
    const request = await buildRequest(inputs, evaluator, attempt);
    const answer = await send(request, await allowedHosts(attempt.db));
    checkStatus(answer, request.mask);
    return inputs.result ? { variables: { [inputs.result]: valueIn(answer, request.mask) } } : {};
  },
};
