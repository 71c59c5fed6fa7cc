/** Something that the operator can mend. It is printed as it is, with no stack. */
export class Failure extends Error {}

export const say = (line: string): void => void process.stdout.write(`${line}\n`);
