import { ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Task } from '../api/types';
import { formatNumber } from '../common/format';
import { useConfirm } from '../common/use-confirm';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { editTask } from '../tasks/task-actions';
import type { Gestures } from './gestures';

const SHOWN_MS = 6000;

/** Sends gestures to the server. `putBack` draws the plan as the server last gave it. */
export function useGanttEdits(putBack: () => void) {
  const live = useLive();
  const confirm = useConfirm();
  const problem = ref('');
  const outcome = ref('');
  watch(outcome, (_text, _old, onCleanup) => {
    const timer = setTimeout(() => (outcome.value = ''), SHOWN_MS);
    onCleanup(() => clearTimeout(timer));
  });

  async function send(task: Task, done: string, request: () => Promise<Task[]>) {
    [problem.value, outcome.value] = ['', ''];
    try {
      const changed = await request();
      const others = changed.filter(({ id }) => id !== task.id).length;
      if (changed.length)
        outcome.value = others
          ? t('gantt.withOthers', { done, number: formatNumber(others) }, others)
          : `${done}.`;
      else {
        outcome.value = t('gantt.unchanged');
        putBack();
      }
      live.expect(task.projectId);
    } catch (error) {
      problem.value = (error as Error).message;
      putBack();
    }
  }

  const gestures: Gestures = {
    drag(task, days) {
      if (!days.start && !days.end) return putBack();
      void send(task, t(days.end ? 'gantt.resized' : 'gantt.moved', { task: task.name }), () =>
        editTask(task.id, days),
      );
    },
    link(from, to, type) {
      const body = { from: from.id, to: to.id, type };
      void send(
        to,
        t('gantt.linked', { task: to.name }),
        async () => (await answer(api.POST('/dependencies', { body }))).changed,
      );
    },
    async unlink(id, from, to) {
      const text = t('gantt.unlinkText', { to: to.name, from: from.name });
      if (!(await confirm({ title: t('gantt.unlinkTitle'), text, confirm: t('common.remove') })))
        return;
      void send(
        to,
        t('gantt.unlinked', { task: to.name }),
        async () => (await answer(api.DELETE('/dependencies/{id}', byId(id)))).changed,
      );
    },
  };
  return { gestures, problem, outcome };
}
