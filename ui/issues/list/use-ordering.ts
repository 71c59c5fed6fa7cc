import { useMessage } from 'naive-ui';
import { nextTick, reactive, watch } from 'vue';
import { useIssues } from '../store';
import type { Issue, IssueEdit } from '../words';

/** Reorders a list's rows, by dragging or a step at a time. */
export function useOrdering(list: () => Issue[]) {
  const [store, message] = [useIssues(), useMessage()];
  const drag = reactive<{ issue?: Issue; overId?: string; isAfter: boolean }>({ isAfter: false });
  const place = (issue: Issue, edit: IssueEdit) =>
    store.change([issue], edit).catch((error: Error) => void message.error(error.message));

  // A browser takes the focus from a row that is moved.
  watch(list, async () => {
    const focused = document.activeElement;
    await nextTick();
    if (document.activeElement === document.body && focused instanceof HTMLElement) focused.focus();
  });

  /** Nothing at the end of its severity. */
  function step(index: number, by: 1 | -1) {
    const [issue, next] = [list()[index], list()[index + by]];
    if (!issue?.can.edit || next?.severity !== issue.severity) return undefined;
    return () => place(issue, by > 0 ? { afterId: next.id } : { beforeId: next.id });
  }

  function start(event: DragEvent, issue: Issue) {
    const row = (event.target as HTMLElement).closest('tr');
    event.dataTransfer?.setData('text/plain', `#${issue.number}`);
    if (row) event.dataTransfer?.setDragImage(row, 10, 10);
    drag.issue = issue;
  }

  function over(event: DragEvent, { id }: Issue) {
    if (!drag.issue) return;
    event.preventDefault();
    const { top, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    Object.assign(drag, { overId: id, isAfter: event.clientY > top + height / 2 });
  }

  const end = () => Object.assign(drag, { issue: undefined, overId: undefined });

  function drop(event: DragEvent, onto: Issue) {
    over(event, onto);
    const { issue, isAfter } = drag;
    end();
    if (!issue || issue.id === onto.id) return;
    void place(issue, isAfter ? { afterId: onto.id } : { beforeId: onto.id });
  }

  return { drag, step, start, over, drop, end };
}
