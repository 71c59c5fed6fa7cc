import { graphOf } from '../process/graph.js';
import type { ProcessModel } from '../process/model.js';
import { processesOf } from './bpmn.js';
import { checkConnections } from './checks/connections.js';
import { checkDeadlocks } from './checks/deadlocks.js';
import { checkFile } from './checks/file.js';
import { checkDistances, checkLoops } from './checks/loops.js';
import { carryOver } from './dialects/carry-over.js';
import { type Finding, Findings, Unreadable } from './findings.js';
import { bpmnFromJpdl, isJpdl } from './jpdl/convert.js';
import { withLayout } from './layout/with-layout.js';
import { readProcess } from './read/process.js';
import { decodeXml } from './xml/decode.js';
import { parseXml } from './xml/parse.js';

export interface Compiled {
  /** The file as UTF-8 text with a layout; null if it is no diagram at all. */
  xml: string | null;
  /** One for each process with content; none if there are problems. */
  models: ProcessModel[];
  problems: Finding[];
  warnings: Finding[];
}

/** Each stage relies on those before it, and would only repeat their problems in other words. */
const STAGES = [[checkConnections], [checkLoops, checkDistances], [checkDeadlocks]];

function asBpmn(text: string, findings: Findings) {
  const root = parseXml(text);
  if (!isJpdl(root)) return { text, root };
  const converted = bpmnFromJpdl(root, findings);
  return { text: converted, root: parseXml(converted) };
}

/** Everything that publishing does to a file, short of storing it. */
export function compile(file: Buffer): Compiled {
  const findings = new Findings();
  const { problems, warnings } = findings;
  try {
    const { text, root } = asBpmn(decodeXml(file), findings);
    checkFile(root);
    carryOver(root, findings);
    const models = processesOf(root).map((process) => readProcess(process, root, findings));
    for (const checks of STAGES) {
      if (problems.length) break;
      for (const model of models) for (const check of checks) check(graphOf(model), findings);
    }
    return {
      xml: withLayout(text, root),
      models: problems.length ? [] : models,
      problems,
      warnings,
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const problem = { elementId: null, code: error.code, message: error.message };
    return { xml: null, models: [], problems: [problem], warnings: [] };
  }
}
