// In order: most browsers also claim to be those after them.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
};
const SYSTEMS = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** Such as “Firefox on Windows”; for a script, the first word of its User-Agent. */
export function deviceName(userAgent: string): string | null {
  const first = (patterns: Record<string, RegExp>) =>
    Object.entries(patterns).find(([, pattern]) => pattern.test(userAgent))?.[0];
  const [browser, system] = [first(BROWSERS), first(SYSTEMS)];
  if (!browser) return /^[\w.-]{1,40}/.exec(userAgent)?.[0] ?? null;
  return system ? `${browser} on ${system}` : browser;
}
