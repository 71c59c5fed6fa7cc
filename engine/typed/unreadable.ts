/** What somebody typed can't be read. The message says how to write it. */
export class Unreadable extends Error {}
