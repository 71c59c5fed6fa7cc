import * as Elements from 'bpmn-elements';
import { deserialize, TypeResolver } from 'moddle-context-serializer';
import { oncePer } from '../../collections.js';
import type { ProcessGraph } from '../graph.js';
import { withoutDiscards } from './joins.js';
import { activitiesIn, type Intent, neighbourhood } from './neighbourhood.js';
import { PROCESS_ID, startOf, translate } from './translate.js';

/** What the engine's flows ask of the machine that runs them. */
export interface FlowJudge {
  allows(engineFlowId: string): boolean;
  /** Called as a token is about to move; false drops the token. */
  admitsMove(): boolean;
}

interface EngineFlow {
  id: string;
  take(content: unknown): unknown;
  discard(): void;
  evaluate(message: unknown, answer: (error: null, taken: boolean) => void): void;
}

type FlowContext = { environment: { services: { judge(): FlowJudge } } };

const StockFlow = Elements.SequenceFlow as unknown as new (
  definition: unknown,
  context: FlowContext,
) => EngineFlow;

/** A flow that leaves every condition to the judge, so the engine's own scripting never runs. */
function JudgedFlow(definition: unknown, context: FlowContext): EngineFlow {
  const judge = context.environment.services.judge();
  const flow = withoutDiscards(new StockFlow(definition, context));
  const take = flow.take.bind(flow);
  flow.take = (content) => judge.admitsMove() && take(content);
  flow.evaluate = (_, answer) => answer(null, judge.allows(flow.id));
  return flow;
}

const resolveType = TypeResolver({ ...Elements, SequenceFlow: JudgedFlow });

export const translationOf = oncePer(translate);

/** What the engine needs of a process to go on from `state` or, without one, to start it. */
export function sourceOf(graph: ProcessGraph, state: object | null, intent: Intent) {
  const translation = translationOf(graph);
  const resting = state ? activitiesIn(state) : [startOf(PROCESS_ID)];
  const { activities, sequenceFlows } = neighbourhood(translation, resting, intent);
  const definition = { id: 'definition', type: 'bpmn:Definitions' };
  const process = { id: PROCESS_ID, type: 'bpmn:Process', behaviour: { isExecutable: true } };
  const elements = {
    definition,
    processes: [{ ...process, parent: { ...definition } }],
    activities,
    sequenceFlows,
    associations: [],
    dataObjects: [],
    messageFlows: [],
  };
  return deserialize(elements, resolveType);
}
