export const HIDDEN = '[secret]';

export const xmlText = (text: string): string =>
  text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

const spellingsOf = (secret: string) => [
  secret,
  encodeURIComponent(secret),
  new URL(`http://host/?${encodeURIComponent(secret)}`).search.slice(1),
  new URLSearchParams({ '': secret }).toString().slice(1),
  JSON.stringify(secret).slice(1, -1),
  JSON.stringify(secret).slice(1, -1).replaceAll('/', '\\/'),
  xmlText(secret),
  Buffer.from(secret).toString('latin1'),
  Buffer.from(secret).toString('base64').replace(/=+$/, ''),
];

/** Takes secrets out of what a server sends back, in every spelling in which they went out. */
export class Mask {
  private readonly pattern: RegExp | undefined;

  constructor(secrets: string[]) {
    const spellings = [...new Set(secrets.flatMap(spellingsOf))]
      .sort((a, b) => b.length - a.length)
      .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.pattern = spellings.length ? new RegExp(spellings.join('|'), 'gi') : undefined;
  }

  get isInUse(): boolean {
    return !!this.pattern;
  }

  hide(text: string): string {
    return this.pattern ? text.replace(this.pattern, HIDDEN) : text;
  }

  finds(text: string): boolean {
    return this.hide(text) !== text;
  }
}
