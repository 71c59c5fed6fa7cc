import { nextTick, ref, type Ref, watch } from 'vue';
import type { Issue } from '../../issues/words';
import type { Column, Place } from './columns';

const STEPS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const around = (event: Event, mark: string) =>
  event.target instanceof Element ? event.target.closest<HTMLElement>(`[data-${mark}]`) : null;

const focusCard = (id?: string) =>
  document.querySelector<HTMLElement>(`[data-issue="${id}"] a`)?.focus();

/** Dragging and keys, for a board whose columns have `data-column` and cards `data-issue`. */
export function useMoves(columns: Ref<Column[]>, move: (issue: Issue, place: Place) => unknown) {
  const overId = ref<string>();
  let dragged: Issue | undefined;
  let marked: HTMLElement | null = null;

  function cardAt(event: Event) {
    const element = around(event, 'issue');
    const across = columns.value.findIndex(
      ({ id }) => id === around(event, 'column')?.dataset.column,
    );
    const column = columns.value[across];
    const down = column?.cards.findIndex(({ id }) => id === element?.dataset.issue) ?? -1;
    return { element, column, across, down, issue: column?.cards[down] };
  }

  function placeAt(event: DragEvent): Place | undefined {
    const { element, column, issue } = cardAt(event);
    const { top = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
    return (
      column && { columnId: column.id, beside: issue, isAfter: event.clientY > top + height / 2 }
    );
  }

  function dragend() {
    marked?.removeAttribute('data-drop');
    dragged = overId.value = undefined;
  }

  // A card that changes its column is drawn anew, and would lose the focus.
  watch(columns, async () => {
    const id = document.activeElement?.closest<HTMLElement>('[data-issue]')?.dataset.issue;
    await nextTick();
    if (id && document.activeElement === document.body) focusCard(id);
  });

  const listeners = {
    dragend,
    dragstart(event: DragEvent) {
      const { element, issue } = cardAt(event);
      dragged = element?.draggable ? issue : undefined;
      if (dragged) event.dataTransfer?.setData('text/plain', `#${dragged.number}`);
    },
    dragover(event: DragEvent) {
      const place = dragged && placeAt(event);
      overId.value = place?.columnId;
      marked?.removeAttribute('data-drop');
      if (!place) return;
      event.preventDefault();
      marked = place.beside?.severity === dragged?.severity ? around(event, 'issue') : null;
      marked?.setAttribute('data-drop', place.isAfter ? 'after' : 'before');
    },
    drop(event: DragEvent) {
      const [issue, place] = [dragged, placeAt(event)];
      dragend();
      if (!issue || !place) return;
      event.preventDefault();
      move(issue, place);
    },
    keydown(event: KeyboardEvent) {
      const [right, below] = STEPS[event.key] ?? [];
      const { element, column, across, down, issue } = cardAt(event);
      const isBrowsers = event.altKey || event.ctrlKey || event.metaKey;
      if (right === undefined || below === undefined || !column || !issue || isBrowsers) return;
      event.preventDefault();
      const beside = below ? column.cards[down + below] : undefined;
      const further =
        right < 0 ? columns.value.slice(0, across).reverse() : columns.value.slice(across + 1);
      if (!event.shiftKey) {
        const cards = further.find((each) => each.cards.length)?.cards;
        return focusCard((below ? beside : (cards?.[down] ?? cards?.at(-1)))?.id);
      }
      const to = below ? beside && column : further[0];
      if (to && element?.draggable) move(issue, { columnId: to.id, beside, isAfter: below > 0 });
    },
  };
  return { overId, listeners, cardAt };
}
