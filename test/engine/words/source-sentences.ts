/** Finds the sentences that the server words for people, by reading its source. */
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { nameInWords } from '../../../engine/audit/words';
import { formsOf, isCode, isProse, isText } from '../../support/source-text';

const FOLDERS = ['api', 'engine', 'workflows'];

/** What is for programs, for the log or in a file's own format, and the sample's content. */
const UNWORDED =
  /^(api\/openapi|engine\/(words\/(it|translator)|sample|store|ms-project\/(mpx\/(words|write)|xml\/write))\b|engine\/(search\/(sources|terms)|issues\/import\/vocabulary|definitions\/dialects\/juel))/;

/** Calls whose arguments nobody reads on a screen. */
const UNREAD_CALLS =
  /(^|\.)(describe|meta|raw|\w+Raw|select|first|join|\w+Join|from|where\w*|orderBy|groupBy|db|trx|RegExp|querySelector)$|\blog\.\w+$|^ctx\.(set|get)$/;
const UNREAD_FIELDS = /^(summary|tag|tags)$/;
const SQL =
  /\b(select|coalesce|exists|any|jsonb?_\w+)\s?\(|\bselect\b[^]*\bfrom\b|\bis (not )?null\b|::\w|\w\.\w+_\w| = [?:]|\bcase when\b/;

function isUnread(node, path) {
  for (let each = node; each.parent; each = each.parent) {
    const { parent } = each;
    if (ts.isBlock(parent)) return false;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      const callee = parent.expression.getText();
      if (each !== parent.expression && UNREAD_CALLS.test(callee)) return true;
    }
    if (ts.isPropertyAssignment(parent) && path.startsWith('api/routes/')) {
      if (UNREAD_FIELDS.test(parent.name.getText()) || parent.name.getText() === 'description')
        return true;
    }
  }
  return false;
}

function sentencesIn(path) {
  const source = ts.createSourceFile(
    path,
    readFileSync(path, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const found = [];
  function visit(node) {
    if (ts.isCallExpression(node) && node.expression.getText() === 'missing') {
      const things = formsOf(node.arguments[0]).forms;
      found.push(...things.map((thing) => `There is no such ${thing}, or you may not see it.`));
    } else if (ts.isPropertyAssignment(node) && node.name.getText() === 'act') {
      const acts = formsOf(node.initializer).forms.filter((act) => /^\w+\.\w+$/.test(act));
      found.push(...acts.flatMap((act) => [act, act.split('.')[0]]).map(nameInWords));
    } else if (isText(node)) {
      if (isCode(node) || isUnread(node, path)) return;
      const { forms, values } = formsOf(node);
      found.push(...forms.filter((form) => isProse(form) && !SQL.test(form)));
      values.forEach(visit);
    } else ts.forEachChild(node, visit);
  }
  visit(source);
  return found.map((sentence) => ({ path, sentence: sentence.replace(/^[\s,:;]+|\s+$/g, '') }));
}

export const sourceSentences = () =>
  FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .map((name) => `${folder}/${name}`)
      .filter((path) => path.endsWith('.ts') && !UNWORDED.test(path))
      .sort()
      .flatMap(sentencesIn),
  );
