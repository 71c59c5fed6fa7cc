import { computed, reactive } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

interface Draft {
  task: Api['WorkTask'];
  day: string;
  text: string;
  problem?: string;
}

/** What is typed into the timesheet, which is kept, even in another week, until it is stored. */
export function useDrafts(reload: () => Promise<void>) {
  const { readEffort } = useHabits();
  const drafts = reactive<Record<string, Draft | undefined>>({});
  let turn = Promise.resolve();

  async function store(key: string) {
    const draft = drafts[key];
    if (!draft) return;
    try {
      const minutes = draft.text.trim() ? readEffort(draft.text) : 0;
      if (minutes > 24 * 60) throw new Error(t('time.aDayHasHours'));
      const body = { taskId: draft.task.id, day: draft.day, minutes };
      await answer(api.PUT('/timesheet/cell', { body }));
      await reload();
      if (drafts[key] === draft) drafts[key] = undefined;
    } catch (error) {
      draft.problem = `${t('time.taskDayIsntSaved', { task: draft.task.name, day: formatDay(draft.day) })} ${(error as Error).message}`;
    }
  }

  const save = (key: string) => (turn = turn.then(() => store(key)));
  const problems = computed(() =>
    Object.entries(drafts).flatMap(([key, draft]) =>
      draft?.problem ? { key, text: draft.problem } : [],
    ),
  );
  return { drafts, save, problems };
}
