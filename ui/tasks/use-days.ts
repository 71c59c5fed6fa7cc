import { computed, reactive, ref } from 'vue';
import type { Task } from '../api/types';
import { DRY_RUN, usePreview } from '../common/use-preview';
import { editTask } from './task-actions';

type Days = Pick<Task, 'start' | 'end' | 'duration'>;

/** A form's start, end and duration. The two that were typed last count, and the server foresees the rest. */
export function useDays(task: Task) {
  const entries = ref<[keyof Days, string | number | null][]>([]);
  const typed = computed<Partial<Days>>(() =>
    Object.fromEntries(entries.value.filter(([, value]) => value !== null)),
  );
  const preview = usePreview(
    () => (Object.keys(typed.value).length ? typed.value : null),
    (edit) => editTask(task.id, edit, DRY_RUN),
  );
  const foreseen = computed(() => preview.data?.find(({ id }) => id === task.id) ?? task);

  const field = <F extends keyof Days>(name: F) =>
    computed<Days[F] | null>({
      get() {
        const entry = entries.value.find(([other]) => other === name);
        return entry ? (entry[1] as Days[F] | null) : foreseen.value[name];
      },
      set(value) {
        entries.value = [
          ...entries.value.filter(([other]) => other !== name).slice(-1),
          [name, value],
        ];
      },
    });
  return {
    days: reactive({ start: field('start'), end: field('end'), duration: field('duration') }),
    typed,
    preview,
  };
}
