import { clipped } from '../text.js';

const NAMED = 5;
const NAME_CHARACTERS = 60;

export const quoted = (text: string): string =>
  `“${clipped(text, NAME_CHARACTERS)}${text.length > NAME_CHARACTERS ? '…' : ''}”`;

export function someOf(items: string[]): string {
  const more = items.length - NAMED;
  return items.slice(0, NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** What an import can't carry: one line for each kind, which names the first few that it concerns. */
export class Losses {
  private readonly names = new Map<string, Set<string>>();

  /** `kind` is a sentence with no full stop. */
  add(kind: string, name?: string): void {
    const names = this.names.get(kind) ?? new Set();
    this.names.set(kind, name === undefined ? names : names.add(name));
  }

  get lines(): string[] {
    return [...this.names].map(([kind, names]) =>
      names.size ? `${kind}: ${someOf([...names].map(quoted))}.` : `${kind}.`,
    );
  }
}
