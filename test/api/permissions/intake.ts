import { ADMIN_ONLY, manages, READS_STEP } from './callers.js';

const mailbox = () => ({
  body: { address: 'work@example.com', host: '127.0.0.1', user: 'x', password: 'sample' },
});

export const INTAKE = {
  'get /mailbox': [ADMIN_ONLY],
  'put /mailbox': [ADMIN_ONLY, mailbox],
  'delete /mailbox': [ADMIN_ONLY],
  'post /mailbox/test': [ADMIN_ONLY, mailbox],
  'post /mailbox/poll': [ADMIN_ONLY],
  'get /received-mail': [ADMIN_ONLY],
  'post /received-mail/{id}/retry': [ADMIN_ONLY],
  'get /tasks/{id}/mail': [READS_STEP],
  'post /tasks/{id}/help-desk': [manages(200)],
  'delete /tasks/{id}/help-desk': [manages(200)],
  // Only mail brings an attachment, so mail-in.test.ts has who may download a real one.
  'get /post-attachments/{id}': [[401, 404, 404, 404, 404]],
};
