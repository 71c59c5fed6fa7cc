import { ADMIN_ONLY, manages, READS_STEP } from './callers.js';

const anybody = (status) => Array(5).fill(status);
const summary = () => ({ body: { sections: ['summary'] } });

async function published(_, admin) {
  const { id } = await admin.plan('');
  return {
    token: (await admin.put(`/tasks/${id}/public-page`, summary().body)).body.page.path.split(
      '/',
    )[2],
  };
}

export const REPORTS = {
  'get /tasks/{id}/report': [READS_STEP],
  'get /tasks/{id}/report.pdf': [READS_STEP],
  'post /tasks/{id}/report/mail': [READS_STEP, () => ({ body: { to: ['sample@example.com'] } })],
  'post /tasks/{id}/report/snapshots': [[401, 404, 201, 403, 201], summary],
  // Only a browser test with an Espalier of its own sets one.
  'get /logo': [anybody(404)],
  'put /logo': [ADMIN_ONLY, () => ({ body: 'x' })],
  'delete /logo': [ADMIN_ONLY],
  'get /tasks/{id}/public-page': [manages(200)],
  'put /tasks/{id}/public-page': [manages(200), summary],
  'delete /tasks/{id}/public-page': [manages(200)],
  'post /public/{token}': [anybody(200), published],
  'post /public/{token}/proposals': [
    anybody(403),
    async (...given) => ({
      ...(await published(...given)),
      body: { title: 'x', name: 'x', email: 'x@example.com' },
    }),
  ],
};
