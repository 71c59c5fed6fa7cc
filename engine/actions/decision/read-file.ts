import { z } from 'zod';
import { type Actor, demand } from '../../access/rule.js';
import { Unreadable } from '../../definitions/findings.js';
import { decodeXml } from '../../definitions/xml/decode.js';
import { invalid } from '../../refusal.js';
import { readDmn } from './dmn.js';
import { faultsOfTable } from './faults.js';
import { DecisionTable } from './table.js';

export const TablesInFile = z.object({
  items: z.array(z.object({ table: DecisionTable, problems: z.array(z.string()) })),
});

/** A table with wrong cells is given all the same, so that a designer can mend them. */
export function readDecisionFile(actor: Actor, file: Buffer): z.output<typeof TablesInFile> {
  demand(actor, 'definition.publish');
  try {
    const items = readDmn(decodeXml(file)).map((table) => ({
      table,
      problems: faultsOfTable(table).map((fault) => `The table ${fault}`),
    }));
    return { items };
  } catch (error) {
    throw error instanceof Unreadable ? invalid(error.code, error.message) : error;
  }
}
