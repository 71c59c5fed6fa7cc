/**
 * What bpmn-engine does follows from its state and from what it is told, but for the ids that it
 * draws. Projects of one version mostly go the same ways, so each command's exchange with the engine
 * is kept, and the next that says the same to the same state is answered from memory. The host still
 * hears every event and judges every flow. Projects thus share token ids, which mean something only
 * within one.
 */
import { oncePer } from '../../collections.js';
import type { ProcessGraph } from '../graph.js';
import { EngineRun, type Listener, type Opening, type Run } from './engine-run.js';
import { keep, type Line, recalled, type Turns } from './memory.js';

type Question = { asks: keyof Listener; args: string[] };
type Reply = Question | { gives: unknown };

/** The host has said something that the memory has no reply to. */
class Unheard extends Error {}

let graphs = 0;
const numberOf = oncePer<ProcessGraph, number>(() => graphs++);

const wordsFor = ({ graph, state, intent: { released, entered } }: Opening) =>
  JSON.stringify([numberOf(graph), [...released], [...entered], state]);

const answerOf = (listener: Listener, { asks, args }: Question) =>
  (listener[asks] as (...args: string[]) => boolean)(...args);

/** Says something to the engine. `live` does it for real. */
type Say = <T>(words: string, live: (run: Run) => T) => T;

const runThrough = (say: Say): Run => ({
  save: () => say('save', (run) => run.save()),
  rests: () => say('rests', (run) => run.rests()),
  signal: (id) => say(`signal:${id}`, (run) => run.signal(id)),
  discard: (id) => say(`discard:${id}`, (run) => run.discard(id)),
  enter: (id) => say(`enter:${id}`, (run) => run.enter(id)),
});

/** All that passes between host and engine in one command: wholly from memory, or wholly live. */
export class Dialogue {
  private turns?: Turns;
  private readonly lines: Line[] = [];
  private said = '';

  private constructor(private readonly mayRecall: boolean) {}

  /** `work` may be begun twice, so it must change nothing but its own. */
  static async hold<T>(work: (dialogue: Dialogue) => Promise<T>, mayRecall = true): Promise<T> {
    const dialogue = new Dialogue(mayRecall);
    try {
      const result = await work(dialogue);
      keep(dialogue.lines);
      return result;
    } catch (error) {
      if (error instanceof Unheard) return Dialogue.hold(work, false);
      throw error;
    }
  }

  async open(opening: Opening, listener: Listener): Promise<Run> {
    const words = wordsFor(opening);
    if (this.mayRecall && !this.lines.length) this.turns ??= recalled(words);
    if (!this.turns) return this.openLive(words, opening, listener);
    this.recall(words, listener);
    return runThrough((said) => this.recall(said, listener) as never);
  }

  private recall(words: string, listener: Listener): unknown {
    for (let said = words; ;) {
      const turn = this.turns?.get(said);
      if (!turn) throw new Unheard();
      this.turns = turn.next;
      const reply: Reply = JSON.parse(turn.reply);
      if (!('asks' in reply)) return reply.gives;
      said = String(answerOf(listener, reply));
    }
  }

  private async openLive(words: string, opening: Opening, listener: Listener): Promise<Run> {
    const note = (reply: Reply) => this.lines.push([this.said, JSON.stringify(reply)]);
    const relay =
      (asks: keyof Listener) =>
      (...args: string[]) => {
        note({ asks, args });
        const answer = answerOf(listener, { asks, args });
        this.said = String(answer);
        return answer;
      };
    const run = new EngineRun(opening, {
      allows: relay('allows'),
      admitsMove: relay('admitsMove'),
      heard: relay('heard'),
    });
    this.said = words;
    note({ gives: await run.begin() });
    return runThrough((said, live) => {
      this.said = said;
      const gives = live(run);
      note({ gives });
      return gives;
    });
  }
}
