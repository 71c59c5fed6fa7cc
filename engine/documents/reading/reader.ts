/** A program: `reader.js <format> <file>` prints the file's text. */
import { readFile } from 'node:fs/promises';
import { extractText } from './extract.js';
import type { Format } from './formats.js';

const [format, file] = process.argv.slice(2) as [Format, string];
// What libraries log is no part of the text.
console.log = console.error;
process.stdout.write(await extractText(format, await readFile(file)));
