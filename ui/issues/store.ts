import { defineStore } from 'pinia';
import { computed, type MaybeRefOrGetter, ref, shallowRef, watch } from 'vue';
import { answer, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import { useLoad } from '../common/use-load';
import { onProjectChange, onTopic } from '../live/store';
import { t } from '../locales/i18n';
import type { Issue, IssueEdit, NewIssue } from './words';

export const useIssueSettings = defineStore('issue-settings', () => {
  const load = useLoad(() =>
    Promise.all([answer(api.GET('/issue-statuses')), answer(api.GET('/issue-types'))]),
  );
  onTopic('issue-settings', load.reload);
  const statuses = computed(() => load.data?.[0].items ?? []);
  const first = (isClosed: boolean) => statuses.value.find((each) => each.isClosed === isClosed);
  return {
    statuses,
    types: computed(() => load.data?.[1].items ?? []),
    error: computed(() => load.error),
    reload: load.reload,
    first,
    toneOf({ closedAt, statusId }: Issue) {
      if (closedAt) return 'status-done';
      return statusId === first(false)?.id ? 'status-waiting' : 'status-active';
    },
  };
});

export type IssueDialog = 'edit' | 'move' | 'assign' | 'merge' | 'promote' | 'file' | 'log';

/** Every screen changes issues through this, and shows `IssueDialogs` for what it has to ask. */
export const useIssues = defineStore('issues', () => {
  /** Counts this page's own changes, which show even while the live stream is down. */
  const changes = ref(0);
  const lacking = shallowRef<{ missing: Api['MissingAssignment'][]; settle(go: boolean): void }>();
  const dialog = shallowRef<{ name: IssueDialog; issues: Issue[] }>();
  const justClosed = shallowRef<Issue[]>([]);

  async function send<T>(call: Parameters<typeof answer<T>>[0]): Promise<T> {
    const data = await answer(call);
    changes.value++;
    return data;
  }

  /** Offers an assignment that is missing. It rejects if the person turns back. */
  async function staffed<T>(attempt: (evenUnassigned?: true) => Promise<T>): Promise<T> {
    try {
      return await attempt();
    } catch (error) {
      const missing = error instanceof ApiProblem && error.problem.missing;
      if (!missing) throw error;
      const goesOn = await new Promise((settle) => (lacking.value = { missing, settle }));
      lacking.value = undefined;
      if (!goesOn) throw new Error(t('issues.nothingWasChanged'), { cause: error });
      return attempt(true);
    }
  }

  const add = (issue: NewIssue) =>
    staffed((evenUnassigned) => send(api.POST('/issues', { body: { ...issue, evenUnassigned } })));

  async function change(issues: Issue[], edit: IssueEdit): Promise<void> {
    const ids = issues.map(({ id }) => id);
    const { changed } = await staffed((evenUnassigned) => {
      const body = { ...edit, evenUnassigned };
      return ids[0] && !ids[1]
        ? send(api.PATCH('/issues/{id}', { ...byId(ids[0]), body }))
        : send(api.PATCH('/issues', { body: { ...body, ids } }));
    });
    const wereOpen = new Set(issues.filter((issue) => !issue.closedAt).map(({ id }) => id));
    const closed = changed.filter(
      ({ id, closedAt, can }) => closedAt && can.log && wereOpen.has(id),
    );
    if (closed.length) justClosed.value = closed;
  }

  const open = (name: IssueDialog, issues: Issue[]) => void (dialog.value = { name, issues });

  return { changes, lacking, dialog, justClosed, send, add, change, open };
});

/** Calls `reload` when issues may have changed: in these projects or any, or among the to-dos. */
export function onIssueChange(
  reload: () => unknown,
  projects?: MaybeRefOrGetter<string | undefined>,
): void {
  const issues = useIssues();
  onProjectChange(reload, projects);
  for (const topic of ['to-dos', 'issue-settings']) onTopic(topic, reload);
  watch(() => issues.changes, reload);
}
