import Router from '@koa/router';
import Koa from 'koa';
import compress from 'koa-compress';
import { checkOrigin, securityHeaders } from './browser-guards.js';
import { API_PREFIX } from './openapi.js';
import { answerProblems, Problem } from './problems.js';
import { logRequests, type Served } from './request-log.js';
import { ROUTES } from './routes/index.js';
import { serveRoute } from './serve-route.js';
import type { Services } from './services.js';
import { uiFiles } from './ui-files.js';

interface Options {
  behindProxy: boolean;
  observe?(served: Served): void;
}

export function createApp(services: Services, { behindProxy, observe }: Options) {
  const router = new Router({ prefix: API_PREFIX });
  for (const route of Object.values(ROUTES).flat()) {
    router[route.method](route.path, serveRoute(route, services));
  }

  // Only the address that the proxy itself adds is believed; a client can forge those before it.
  const app = new Koa({ proxy: behindProxy, maxIpsCount: 1 });
  app.on('error', (err) => services.log.debug({ err }, 'A connection broke'));
  return app
    .use(logRequests(services.log, observe))
    .use(
      compress({
        threshold: 4096,
        gzip: { level: 1 },
        br: false,
        zstd: false,
        filter: (type) => /json|xml|script|css/.test(type),
      }),
    )
    .use(securityHeaders)
    .use(answerProblems)
    .use(checkOrigin)
    .use(router.routes())
    .use(uiFiles)
    .use((ctx) => {
      const allowed = [
        ...new Set(router.match(ctx.path, ctx.method).path.flatMap((layer) => layer.methods)),
      ];
      if (!allowed.length) {
        throw new Problem(
          404,
          'not_found',
          `Nothing is here. ${API_PREFIX}/openapi.json lists the routes.`,
        );
      }
      ctx.set('Allow', allowed.join(', '));
      throw new Problem(405, 'method_not_allowed', `This address takes ${allowed.join(', ')}.`);
    });
}
