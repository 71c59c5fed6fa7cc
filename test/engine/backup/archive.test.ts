import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { openArchive } from '../../../engine/backup/archive.js';
import { sha256 } from '../../../engine/backup/format.js';

const RELEASES = 'test/fixtures/releases';
const whole = readFileSync(
  path.join(
    RELEASES,
    readdirSync(RELEASES).find((name) => name.endsWith('.zip')),
  ),
);
const entries = unzipSync(whole);
const upload = Object.keys(entries).find((name) => name.startsWith('files/'));

const folder = mkdtempSync(path.join(tmpdir(), 'espalier-archive-'));
afterAll(() => rmSync(folder, { recursive: true }));

function open(bytes) {
  const file = path.join(folder, crypto.randomUUID());
  writeFileSync(file, bytes);
  return openArchive(file).then((archive) => archive.close());
}

const changed = (changes) =>
  zipSync(
    Object.fromEntries(Object.entries({ ...entries, ...changes }).filter(([, each]) => each)),
    { level: 0 },
  );

function withManifest(changes) {
  const stated = JSON.parse(Buffer.from(entries['manifest.json']));
  const manifest = Buffer.from(JSON.stringify({ ...stated, ...changes }));
  const line = `${sha256(manifest)}  manifest.json\n`;
  return changed({
    'manifest.json': manifest,
    SHA256SUMS: Buffer.concat([entries.SHA256SUMS, Buffer.from(line)]),
  });
}

test('a backup that was unpacked and packed again is whole', () =>
  expect(open(withManifest({}))).resolves.toBeUndefined());

test.each([
  ['nothing in it', () => Buffer.alloc(0), /damaged/],
  ['half of it', () => whole.subarray(0, whole.length / 2), /damaged/],
  ['garbled bytes', () => Buffer.from(whole).fill(7, 2_000, 6_000), /damaged/],
  ['a changed table', () => changed({ 'tables/people.copy': strToU8('x') }), /people.copy fails/],
  ['a changed upload', () => changed({ [upload]: strToU8('x') }), /fails its checksum/],
  ['a changed manifest', () => changed({ 'manifest.json': strToU8('{}') }), /manifest.json fails/],
  ['a table too few', () => changed({ 'tables/tasks.copy': null }), /lacks tables\/tasks/],
  ['an upload too few', () => changed({ [upload]: null }), /lacks files/],
  ['a path for a file’s name', () => withManifest({ files: ['../x'] }), /manifest can’t be read/],
  ['a later format', () => withManifest({ format: 2 }), /later release/],
])('one with %s is refused', (_, make, words) => expect(open(make())).rejects.toThrow(words));
