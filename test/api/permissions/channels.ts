import { startReceiver } from '../../support/webhooks.js';
import { OWN } from './callers.js';

const onlyTheWorker = (status) => [401, 404, status, 404, 404];

let web;
afterAll(() => web?.close());

async function workersWebhook(_, admin, { worker }) {
  web ??= await startReceiver(admin);
  return { id: (await worker.create('/webhooks', { url: web.url })).id };
}

export const CHANNELS = {
  'get /feed': [OWN],
  'post /feed': [[401, 201, 201, 201, 201]],
  'delete /feed': [OWN],
  // Only its key opens it, and no sign-in stands in for that.
  'get /feed.atom': [[422, 422, 422, 422, 422]],
  'get /webhooks': [OWN],
  'post /webhooks': [
    [401, 201, 201, 201, 201],
    (...given) => workersWebhook(...given).then(() => ({ body: { url: web.url } })),
  ],
  'patch /webhooks/{id}': [
    onlyTheWorker(200),
    async (...given) => ({ ...(await workersWebhook(...given)), body: { isOn: false } }),
  ],
  'delete /webhooks/{id}': [onlyTheWorker(200), workersWebhook],
  'post /webhooks/{id}/secret': [onlyTheWorker(200), workersWebhook],
  'post /webhooks/{id}/test': [onlyTheWorker(200), workersWebhook],
  'post /webhook-deliveries/{id}/retry': [
    onlyTheWorker(409),
    async (world, admin, callers) => {
      const { id } = await workersWebhook(world, admin, callers);
      return { id: (await callers.worker.create(`/webhooks/${id}/test`)).id };
    },
  ],
};
