import { answer, api } from '../api/client';
import { useAction } from '../common/use-action';
import { useSession } from '../session/store';
import { useAreas } from './areas';

const PATH = '/roles/{id}/holders/{personId}';

/** Gives and takes global and system roles. `reload` runs afterwards, also after a refusal. */
export function useHolding(reload: () => Promise<unknown>) {
  const [action, session, areas] = [useAction(), useSession(), useAreas()];

  const change = (holds: boolean) => (id: string, personIds: string[]) =>
    action.run(async () => {
      try {
        for (const personId of personIds) {
          const params = { path: { id, personId } };
          await answer(holds ? api.PUT(PATH, { params }) : api.DELETE(PATH, { params }));
        }
      } finally {
        if (personIds.includes(session.me?.id ?? ''))
          await Promise.all([session.restore(), areas.load()]);
        await reload();
      }
    });

  return { action, give: change(true), take: change(false) };
}
