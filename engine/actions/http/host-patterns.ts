import { isIP } from 'node:net';
import { z } from 'zod';
import { reachOf } from './addresses.js';

const DEFAULT_PORTS = new Map([
  ['http:', '80'],
  ['https:', '443'],
]);

export const isWeb = (url: URL): boolean => DEFAULT_PORTS.has(url.protocol);

/** Without the brackets of an IPv6 address. */
export const hostnameOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** `host`, `host:port` or `*.domain` in the form that URLs take, from that or a pasted address. */
function tidied(text: string): string | undefined {
  const [, star = '', name = '', port] =
    /^(?:https?:\/\/)?(\*\.)?(\[[^\]]+\]|[^\s/:?#@*]+)(?::(\d+))?\/?$/i.exec(text) ?? [];
  const address = `http://${name}${port ? `:${port}` : ''}`;
  if (!URL.canParse(address)) return undefined;
  const url = new URL(address);
  const isAddress = !!isIP(hostnameOf(url));
  const host = url.hostname.replace(/\.$/, '');
  if (isAddress ? star : !/^[\w-]+(\.[\w-]+)*$/.test(host)) return undefined;
  if (star && !host.includes('.')) return undefined;
  return star + host + (port ? `:${Number(port)}` : '');
}

export const HostPattern = z
  .string()
  .trim()
  .max(260)
  .transform((text, context) => {
    const pattern = tidied(text);
    const address = pattern ? hostnameOf(new URL(`http://${pattern.replace('*.', '')}`)) : '';
    if (pattern && !(isIP(address) && reachOf(address) === 'barred')) return pattern;
    context.addIssue(
      pattern
        ? 'Espalier never calls link-local, metadata or reserved addresses'
        : 'Expected a host with no path, such as api.example.com, erp.example.com:8443 or *.example.com',
    );
    return z.NEVER;
  })
  .describe('`host`, `host:port` or `*.domain`. With no port, it means 80 and 443');

export function matches(pattern: string, url: URL): boolean {
  const [, host = '', port] = /^(.*?)(?::(\d+))?$/.exec(pattern) ?? [];
  const called = url.port || DEFAULT_PORTS.get(url.protocol) || '';
  if (port ? port !== called : ![...DEFAULT_PORTS.values()].includes(called)) return false;
  const name = url.hostname.replace(/\.$/, '');
  return host.startsWith('*.') ? name.endsWith(host.slice(1)) : name === host;
}
