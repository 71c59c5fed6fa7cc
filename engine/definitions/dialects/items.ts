import { attribute, childrenOf, idOf, localId, nameOf, setting } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import type { FileIndex } from './file-index.js';
import { type Foreign, isExpression, isName } from './foreign.js';

/** The variable behind a reference: that of the data that feeds it, its name, or the text itself. */
function variableOf(ref: string, activity: XmlElement, file: FileIndex): string {
  if (isExpression(ref)) return ref;
  const feeder = childrenOf(activity, 'dataInputAssociation').find((association) =>
    childrenOf(association, 'targetRef').some(({ text }) => localId(text) === localId(ref)),
  );
  const ids = [...(feeder ? childrenOf(feeder, 'sourceRef').map(({ text }) => text) : []), ref];
  const names = ids.flatMap((id) => file.byId.get(localId(id)) ?? []).map(nameOf);
  return names.find(Boolean) ?? ref;
}

/** Where a multi-instance activity finds its items, and where it leaves their results. */
export function carryItems(loop: Foreign, activity: XmlElement, file: FileIndex): void {
  const [zeebe] = loop.takeAll('loopCharacteristics');
  const ofZeebe = (name: string) => (zeebe ? attribute(zeebe, name) : '');
  const child = (name: string) => childrenOf(loop.element, name)[0];
  const feelOf = (text: string, what: string) => {
    if (isExpression(text)) return loop.feel(text, what);
    if (/^[\p{L}_][\p{L}\p{N}_ .]*$/u.test(text)) return loop.feel(`=${text}`, what);
    if (text) loop.lose(what, text);
    return undefined;
  };

  const ref = child('loopDataInputRef')?.text.trim();
  const collection =
    loop.take('collection') ||
    ofZeebe('inputCollection') ||
    (ref && variableOf(ref, activity, file));
  if (collection && !setting(loop.element, 'collection')) {
    loop.set('collection', feelOf(collection, 'collection') ?? '');
  }
  const dataItem = child('inputDataItem');
  const item =
    loop.take('elementVariable') ||
    ofZeebe('inputElement') ||
    (dataItem ? nameOf(dataItem) || idOf(dataItem) : '');
  if (isName(item)) loop.set('item', item);

  const results = ofZeebe('outputCollection');
  const result = results && feelOf(ofZeebe('outputElement'), 'output element');
  if (result && isName(results)) {
    loop.set('results', results);
    loop.set('result', result);
  } else if (results) {
    loop.lose('output collection', results);
  }

  for (const [name, what] of [
    ['loopCardinality', 'number of items'],
    ['completionCondition', 'completion condition'],
  ] as const) {
    const expression = child(name);
    if (!expression) continue;
    const text = expression.text
      .trim()
      .replace(/\bnumberOf(?=(Completed|Active)?Instances\b)/g, 'nrOf');
    expression.text = !isExpression(text) || loop.feel(text, what) ? text : '';
  }
}
