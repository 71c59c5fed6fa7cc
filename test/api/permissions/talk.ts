import { OWN } from './callers.js';

const CREATES = [401, 201, 201, 201, 201];
const onlyWorker = (status) => [401, 404, status, 404, 404];
const OWNER_ONLY = [401, 404, 403, 404, 404];
const PUBLISHER_ONLY = [401, 403, 403, 403, 403];

const text = { text: 'x' };
const toWorker = (w) => ({ to: [w.workerId], ...text });
const withBody = (prepare, body) => async (w, admin, callers) => ({
  ...(await prepare(w, admin, callers)),
  body,
});

const conversation = async (w, admin) => ({
  id: (await admin.create('/conversations', { ...toWorker(w), subject: 'x' })).id,
});
const board = (w, admin) => admin.create('/boards', { name: 'x', memberIds: [w.workerId] });
const note = async (w, admin) => admin.create(`/boards/${(await board(w, admin)).id}/notes`, text);
const news = (_, admin) => admin.create('/news', { title: 'x', ...text });

export const TALK = {
  'get /conversations': [OWN],
  'post /conversations': [CREATES, (w) => ({ body: { ...toWorker(w), subject: 'x' } })],
  'get /conversations/{id}': [onlyWorker(200), conversation],
  'patch /conversations/{id}': [onlyWorker(200), withBody(conversation, { isArchived: true })],
  'delete /conversations/{id}': [onlyWorker(200), conversation],
  'get /conversations/{id}/messages': [onlyWorker(200), conversation],
  'post /conversations/{id}/messages': [onlyWorker(201), withBody(conversation, text)],
  'get /sticky-notes': [OWN],
  'post /sticky-notes': [CREATES, (w) => ({ body: toWorker(w) })],
  'delete /sticky-notes/{id}': [
    onlyWorker(200),
    async (w, admin, { worker }) => {
      await admin.create('/sticky-notes', toWorker(w));
      return { id: (await worker.read('/sticky-notes')).items[0].id };
    },
  ],
  'get /boards': [OWN],
  'post /boards': [CREATES, () => ({ body: { name: 'x' } })],
  'get /boards/{id}': [onlyWorker(200), board],
  'patch /boards/{id}': [OWNER_ONLY, withBody(board, { isOpen: true })],
  'delete /boards/{id}': [OWNER_ONLY, board],
  'post /boards/{id}/notes': [onlyWorker(201), withBody(board, text)],
  'patch /board-notes/{id}': [onlyWorker(200), withBody(note, { x: 5 })],
  'delete /board-notes/{id}': [onlyWorker(200), note],
  'get /news': [OWN],
  'post /news': [PUBLISHER_ONLY, () => ({ body: { title: 'x', ...text } })],
  'get /news/{id}': [OWN, news],
  'patch /news/{id}': [PUBLISHER_ONLY, withBody(news, text)],
  'delete /news/{id}': [PUBLISHER_ONLY, news],
};
