import { reactive } from 'vue';
import { answer, api } from '../api/client';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

export interface Cell {
  assignmentId: string;
  day: string;
}

const keyOf = ({ assignmentId, day }: Cell) => `${assignmentId} ${day}`;

/** What is typed into the plan grid. It stays in its cell until it has been stored and read back. */
export function useCells(reload: () => Promise<void>) {
  const habits = useHabits();
  const drafts = reactive(new Map<string, { text: string; problem: string }>());
  let queue = Promise.resolve();

  async function store(cells: Cell[]) {
    const sent = cells.flatMap((cell) => {
      const draft = drafts.get(keyOf(cell));
      return draft ? { cell, draft } : [];
    });
    if (!sent.length) return;
    try {
      const minutesOf = (text: string) => (text.trim() ? habits.readEffort(text) : 0);
      const read = sent.map(({ cell, draft }) => ({ ...cell, minutes: minutesOf(draft.text) }));
      if (read.some(({ minutes }) => minutes > 24 * 60)) throw new Error(t('load.aDayHasHours'));
      await answer(api.PATCH('/planned-hours', { body: { cells: read } }));
      await reload();
      for (const { cell, draft } of sent)
        if (drafts.get(keyOf(cell)) === draft) drafts.delete(keyOf(cell));
    } catch (error) {
      for (const { draft } of sent) draft.problem = (error as Error).message;
    }
  }

  return {
    draftOf: (cell: Cell) => drafts.get(keyOf(cell)),
    type: (cell: Cell, text: string) => drafts.set(keyOf(cell), { text, problem: '' }),
    drop: (cell: Cell) => drafts.delete(keyOf(cell)),
    /** One after another, so that the last thing typed is the last thing stored. */
    save: (cells: Cell[]) => (queue = queue.then(() => store(cells))),
    problems: () => [...new Set([...drafts.values()].map((each) => each.problem))].join(' ').trim(),
  };
}
