/** Reading a repository's newest revision, through the `svn` command. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { SaxesParser } from 'saxes';
import type { Download } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { missing, unavailable } from '../refusal.js';
import type { Entry } from './schemas.js';

export interface Repository {
  url: string;
  login: string;
  password: string;
}

const PATIENCE_MS = 20_000;

function refusalOf(errors: string) {
  if (/[EW](160013|200009|170000|195007|150000)/.test(errors)) return missing('file or folder');
  const why = /E(170001|215004|175013)/.test(errors) ? 'refuses the login' : 'can’t be reached';
  return unavailable(
    'storage_unavailable',
    `The repository ${why}. An administrator can check its settings.`,
  );
}

/** Names and the password never pass through a shell, and no name can be read as an option. */
async function svn({ url, login, password }: Repository, command: string[], names: string[]) {
  // The @ ends the address, whose own would otherwise begin a revision.
  const address = `${[url.replace(/\/+$/, ''), ...names.map(encodeURIComponent)].join('/')}@`;
  const who = login ? [`--username=${login}`, '--password-from-stdin'] : [];
  const { PATH, HOME } = process.env;
  const child = spawn(
    'svn',
    [...command, '--non-interactive', '--no-auth-cache', ...who, '--', address],
    {
      env: { PATH, HOME, LC_ALL: 'C.UTF-8' },
    },
  );
  await once(child, 'spawn').catch(() => {
    throw unavailable('no_subversion', 'The command svn isn’t installed on Espalier’s server.');
  });
  child.stdin.on('error', () => {}).end(`${password}\n`);
  return { child, ended: endOf(child) };
}

/** Gives the refusal, if it failed. */
async function endOf(child: ChildProcessWithoutNullStreams) {
  let errors = '';
  child.stderr.on('data', (chunk) => (errors = (errors + chunk).slice(0, 4_096)));
  const [code] = await once(child, 'close');
  return code === 0 ? undefined : refusalOf(errors);
}

/** The `entry` elements of a command's XML, each as its kind and its children's texts. */
async function entriesFrom(repository: Repository, command: string, names: string[]) {
  const { child, ended } = await svn(repository, [command, '--xml'], names);
  const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE_MS);
  const [parser, entries] = [new SaxesParser(), [] as Record<string, string>[]];
  let element = '';
  parser.on('error', () => {});
  parser.on('opentag', ({ name, attributes }) => {
    element = name;
    if (name === 'entry') entries.push({ ...attributes });
  });
  parser.on('closetag', () => (element = ''));
  parser.on('text', (text) => Object.assign(entries.at(-1) ?? {}, { [element]: text }));
  try {
    for await (const chunk of child.stdout.setEncoding('utf8')) {
      parser.write(chunk);
      if (entries.length > LIMITS.storageEntries + 1) return entries.slice(0, -1);
    }
    const refusal = await ended;
    if (refusal) throw refusal;
    return entries;
  } finally {
    clearTimeout(timer);
    child.kill('SIGKILL');
  }
}

async function demandKind(repository: Repository, names: string[], kind: 'file' | 'dir') {
  const [entry] = await entriesFrom(repository, 'info', names);
  if (entry?.kind !== kind) throw missing('file or folder');
}

export async function listRepository(repository: Repository, names: string[]): Promise<Entry[]> {
  await demandKind(repository, names, 'dir');
  return (await entriesFrom(repository, 'list', names)).map(({ name = '', kind, size, date }) => ({
    name,
    isFolder: kind === 'dir',
    size: size ? Number(size) : null,
    changedAt: date ? new Date(date).toISOString() : null,
  }));
}

export async function readFromRepository(
  repository: Repository,
  names: string[],
): Promise<Pick<Download, 'content'>> {
  await demandKind(repository, names, 'file');
  const { child, ended } = await svn(repository, ['cat'], names);
  const content = child.stdout.pipe(new PassThrough(), { end: false });
  content.once('close', () => child.kill('SIGKILL') && child.stdout.destroy());
  // A download that fails half-way must not look whole.
  void ended.then((refusal) => (refusal ? content.destroy(refusal) : content.end()));
  return { content };
}
