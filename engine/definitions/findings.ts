export interface Finding {
  /** Null where it concerns the file as a whole. */
  elementId: string | null;
  code: string;
  message: string;
}

/** Problems stop a file from being published; warnings don't. */
export class Findings {
  readonly problems: Finding[] = [];
  readonly warnings: Finding[] = [];

  problem(elementId: string | null, code: string, message: string): void {
    this.problems.push({ elementId, code, message });
  }

  warning(elementId: string | null, code: string, message: string): void {
    this.warnings.push({ elementId, code, message });
  }
}

/** A file that can't be read as a diagram at all. */
export class Unreadable extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
