/** Past dialogues with the engine. Those that begin alike form a tree. */

/** What the host said, and the engine's reply. */
export type Line = [said: string, reply: string];

/** By what the host says next. */
export type Turns = Map<string, { reply: string; next: Turns }>;

/** In characters, of all dialogues and of one. A line takes up about `LINE` besides its text. */
const [MOST, LONGEST, LINE] = [8_000_000, 250_000, 250];

/** By their first words, the least recently used first. */
const trees = new Map<string, { turns: Turns; size: number }>();
let total = 0;

const sizeOf = ([said, reply]: Line) => LINE + said.length + reply.length;

export function recalled(firstWords: string): Turns | undefined {
  const tree = trees.get(firstWords);
  if (tree && trees.delete(firstWords)) trees.set(firstWords, tree);
  return tree?.turns;
}

export function keep(lines: Line[]): void {
  const [first] = lines;
  if (!first || lines.reduce((sum, line) => sum + sizeOf(line), 0) > LONGEST) return;
  const tree = trees.get(first[0]) ?? { turns: new Map() as Turns, size: 0 };
  trees.set(first[0], tree);
  let { turns } = tree;
  for (const line of lines) {
    const [said, reply] = line;
    let turn = turns.get(said);
    if (!turn) {
      turns.set(said, (turn = { reply, next: new Map() }));
      tree.size += sizeOf(line);
      total += sizeOf(line);
    }
    // The engine has drawn other ids this time, and the rest of these lines go by those.
    if (turn.reply !== reply) return;
    turns = turn.next;
  }
  for (const [words, { size }] of trees) {
    if (total <= MOST) break;
    trees.delete(words);
    total -= size;
  }
}
