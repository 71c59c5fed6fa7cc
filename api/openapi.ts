import {
  createDocument,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
} from 'zod-openapi';
import { ProblemView } from './problems.js';
import type { Route } from './route.js';
import { CommandHeaders, CommandQuery } from './serve-route.js';

export const API_PREFIX = '/api/v1';

const TEXT = { schema: { type: 'string' } } as const;

function operation(route: Route, tag: string): ZodOpenApiOperationObject {
  const { summary, params, body, answer, status = 200 } = route;
  const query = route.isCommand ? CommandQuery.extend(route.query?.shape ?? {}) : route.query;
  const taken =
    typeof body === 'string'
      ? { 'application/octet-stream': TEXT }
      : { 'application/json': { schema: body } };
  const given =
    typeof answer === 'string' ? { [answer]: TEXT } : { 'application/json': { schema: answer } };
  return {
    summary,
    tags: [tag],
    ...(route.open && { security: [] }),
    requestParams: {
      ...(params && { path: params }),
      ...(query && { query }),
      ...(route.isCommand && { header: CommandHeaders }),
    },
    ...(body && { requestBody: { required: true, content: taken } }),
    responses: {
      [status]: { description: status === 201 ? 'Created' : 'OK', content: given },
      default: {
        description: 'A problem',
        content: { 'application/problem+json': { schema: ProblemView } },
      },
    },
  };
}

export function describeApi(routesByTag: Record<string, Route[]>) {
  const paths: ZodOpenApiPathsObject = {};
  for (const [tag, routes] of Object.entries(routesByTag)) {
    for (const route of routes) {
      const path = route.path.replace(/:(\w+)/g, '{$1}');
      paths[path] = { ...paths[path], [route.method]: operation(route, tag) };
    }
  }
  return createDocument({
    openapi: '3.1.0',
    info: { title: 'Espalier', version: '1', license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: API_PREFIX }],
    security: [{ token: [] }, { session: [] }],
    components: {
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: 'espalier_session' },
      },
    },
    paths,
  });
}
