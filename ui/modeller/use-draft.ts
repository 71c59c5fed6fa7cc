import { onScopeDispose, shallowReactive } from 'vue';
import { answer, API, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import { newId } from '../common/new-id';

const PAUSE_MS = 700;
const REPORT_MS = 5000;

interface State {
  /** Empty until the first save has worked. */
  id: string;
  revision: number;
  base: Api['Draft']['base'];
  isUnsaved: boolean;
  /** Why the last save failed. It is tried again. */
  error: string;
  /** Nothing is saved until the person has said whose work to go on with. */
  clash: '' | 'changed' | 'gone';
  savedBy: string | null;
  editors: Api['Named'][];
}

const fresh = (): State => ({
  ...{ id: '', revision: 0, base: null, isUnsaved: false },
  ...{ error: '', clash: '', savedBy: null, editors: [] },
});

/** Keeps the drawing in a draft on the server, and watches for others who edit that draft. */
export function useDraft(content: () => Promise<{ name: string; xml: string }>) {
  const state = shallowReactive(fresh());
  const windowId = newId();
  /** The draft's id from the start, so that repeating a first save makes no second draft. */
  let id = newId();
  let [edits, pause] = [0, 0];

  // One request at a time, so that this window's own save is never taken for another's.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = queue.then(work);
    queue = done.catch(() => undefined);
    return done;
  }

  const codeOf = (error: unknown) => (error instanceof ApiProblem ? error.problem.code : '');

  async function report() {
    if (!state.id || state.clash === 'gone') return;
    try {
      const params = { path: { id, windowId } };
      const found = await answer(api.PUT('/drafts/{id}/windows/{windowId}', { params }));
      Object.assign(state, { editors: found.editors, savedBy: found.savedBy });
      if (found.revision !== state.revision && !state.error) state.clash = 'changed';
    } catch (error) {
      if (codeOf(error) === 'not_found') Object.assign(state, { clash: 'gone', editors: [] });
    }
  }

  async function save() {
    if (!state.isUnsaved || state.clash) return;
    const sent = edits;
    try {
      const body = { ...(await content()), base: state.base, revision: state.revision, windowId };
      const { revision } = await answer(api.PUT('/drafts/{id}', { ...byId(id), body }));
      const isFirst = !state.id;
      Object.assign(state, { id, revision, isUnsaved: sent !== edits, error: '' });
      if (isFirst) await report();
    } catch (error) {
      const isClash = ['draft_changed', 'not_found'].includes(codeOf(error) ?? '');
      state.error = isClash ? '' : (error as Error).message;
      if (!isClash) return;
      state.clash = 'changed';
      await report();
    }
  }

  function leave() {
    if (!state.id) return;
    // With `keepalive` it outlives the page. If it fails, the server soon forgets this window.
    const request = { method: 'DELETE', keepalive: true };
    fetch(`${API}/drafts/${id}/windows/${windowId}`, request).catch(() => undefined);
  }

  function reset(to: Partial<State>) {
    if (to.id !== state.id) leave();
    Object.assign(state, fresh(), to);
    id = state.id || newId();
  }

  const reports = setInterval(() => inTurn(() => save().then(report)), REPORT_MS);
  addEventListener('pagehide', leave);
  onScopeDispose(() => {
    clearInterval(reports);
    clearTimeout(pause);
    removeEventListener('pagehide', leave);
    leave();
  });

  return {
    state,
    /** To be called with every change of the drawing. */
    touch() {
      edits++;
      state.isUnsaved = true;
      clearTimeout(pause);
      pause = setTimeout(() => inTurn(save), PAUSE_MS);
    },
    /** Says whether all is saved now. */
    flush: () => inTurn(save).then(() => !state.isUnsaved),
    /** Runs `work` with no save under way, and then goes on with the draft that it gives, or none. */
    switchTo: (work: () => Promise<Partial<State>>) =>
      inTurn(async () => {
        reset(await work());
        await report();
      }),
  };
}

export type Draft = ReturnType<typeof useDraft>;
