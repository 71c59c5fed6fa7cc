import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';

/** The signed-in person's counters. The shell keeps them current. */
export const useCounters = defineStore('counters', () => {
  const all = shallowRef<Api['Counter'][]>([]);
  const running = computed(() => all.value.find(({ problem }) => !problem));
  const unlogged = computed(() => all.value.filter(({ problem }) => problem));
  let [latest, readAt] = [0, 0];

  async function load() {
    const turn = ++latest;
    const { items } = await answer(api.GET('/counters'));
    if (turn === latest) [readAt, all.value] = [Date.now(), items];
  }

  /** It counts on from the server's figure, since this computer's clock may be wrong. */
  const secondsAt = (now: number) =>
    (running.value?.seconds ?? 0) + Math.max(0, Math.floor((now - readAt) / 1000));

  const start = (taskId: string) => answer(api.POST('/counters', { body: { taskId } })).then(load);
  const discard = (id: string) => answer(api.DELETE('/counters/{id}', byId(id))).then(load);

  async function stop(id: string, body = {}) {
    const result = await answer(api.POST('/counters/{id}/stop', { ...byId(id), body }));
    await load();
    return result;
  }

  return { all, running, unlogged, secondsAt, load, start, stop, discard };
});
