/** Owning a branch lets one move it, but gives no sight of its costs. Nor must moving it. */
import type { Tree } from '../projects/tree.js';
import { forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { ownFigures } from './own-figures.js';

/** Before a move: the tasks of these branches whose costs the actor may not see. */
export const unseenCostsIn = (tree: Tree, topIds: string[]): string[] =>
  topIds
    .flatMap((id) => tree.plan.branch(id))
    .map(({ id }) => id)
    .filter((id) => !tree.can('cost.read', id));

/** After it, with the tree that they are in by then. */
export async function demandCostsStayHidden(trx: Db, tree: Tree, unseen: string[]): Promise<void> {
  const shown = unseen.filter((id) => tree.can('cost.read', id));
  const figures = shown.length ? [...(await ownFigures(trx, shown)).values()] : [];
  if (!figures.some(({ budget, work, additional }) => budget || work || additional)) return;
  throw forbidden(
    'Moving it there would show you costs that you may not see. Ask the project manager to move it.',
  );
}
