/** What a subject says behind the prefixes that mail programs and gateways put before it. */

const REPLIES = 're|aw|antw|antwort|r|rif|sv|vs|ref|res|odp|ynt|vá|απ|отв|回复|回覆|答复|返信';
const FORWARDS = 'fwd?|wg|i|tr|rv|enc|vb|vl|pd|doorst|πρθ|转发|轉寄|転送';
const PREFIX = new RegExp(
  `^(?:(?:(${REPLIES})|(${FORWARDS})) ?(?:\\[\\d+\\]|\\(\\d+\\)|\\^\\d+)? ?[:：]|\\[(?:[^\\]]{1,40})\\]|ext(?:ernal)?:) ?`,
  'iu',
);

export interface Subject {
  /** By its outermost prefix. */
  kind: 'new' | 'reply' | 'forward';
  rest: string;
}

export function readSubject(subject: string): Subject {
  let [kind, rest] = ['new' as Subject['kind'], subject];
  for (let prefix; (prefix = PREFIX.exec(rest)); rest = rest.slice(prefix[0].length)) {
    if (kind === 'new' && (prefix[1] ?? prefix[2])) kind = prefix[1] ? 'reply' : 'forward';
  }
  return { kind, rest };
}

export interface Command {
  /** In capitals, as in the table of verbs. */
  word: string;
  ref: string | null;
  /** The rest of the subject. */
  title: string;
}

/** A word's hyphen may be left out or be a space, so `TO-DO` is also `todo`. */
export function commandIn({ rest }: Subject, words: string[]): Command | null {
  for (const word of words) {
    const spelled = word.replaceAll('-', '[-‐‑– ]?');
    const start = new RegExp(`^${spelled}(?![^\\s:#])[ :]*(?:#([^#]+)#)?[ :–-]*`, 'i').exec(rest);
    if (start) return { word, ref: start[1]?.trim() || null, title: rest.slice(start[0].length) };
  }
  return null;
}
