import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure } from './failure.js';
import type { Settings } from './settings.js';

const STARTING = JSON.stringify({
  type: 'about:blank',
  title: 'Service Unavailable',
  status: 503,
  code: 'starting',
  detail: 'Espalier is starting. Try again in a few seconds.',
});

/** Takes the port before anything slow is started, and answers 503 until `serve` is called. */
export async function listen({ PORT, HOST }: Settings) {
  let listener: RequestListener = (_, response) =>
    response
      .writeHead(503, { 'Content-Type': 'application/problem+json', 'Retry-After': 2 })
      .end(STARTING);
  const inFlight = new Set<ServerResponse>();
  // Left alone, a connection that was busy at the close would be kept alive for its next request.
  function closeIfDrained(): void {
    if (!server.listening && !inFlight.size) server.closeAllConnections();
  }
  const server = createServer((request, response) => {
    inFlight.add(response);
    response.once('close', () => {
      inFlight.delete(response);
      closeIfDrained();
    });
    if (!server.listening) response.setHeader('Connection', 'close');
    listener(request, response);
  }).listen(PORT, HOST);
  // Longer than the idle time of clients and proxies, which would otherwise reuse a closing socket.
  server.keepAliveTimeout = 65_000;
  // Time for the largest upload on a slow line. Headers must still come within a minute.
  server.requestTimeout = 3_600_000;
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new Failure(
      error.code === 'EADDRINUSE'
        ? `Port ${PORT} is in use. Set PORT to another.`
        : `Espalier can’t listen on ${HOST}, port ${PORT} (${error.code}). Check HOST and PORT.`,
    );
  });
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${HOST.includes(':') ? `[${HOST}]` : HOST}:${port}`,
    serve: (app: RequestListener) => void (listener = app),
    /** Takes no more connections, and resolves once every request has its answer. */
    close: () =>
      new Promise((resolve) => {
        server.close(resolve);
        for (const response of inFlight)
          if (!response.headersSent) response.setHeader('Connection', 'close');
        closeIfDrained();
      }),
  };
}
