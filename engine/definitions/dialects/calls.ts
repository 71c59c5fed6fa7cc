import { attribute, extensionsOf } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import { type Foreign, isExpression, isName, within } from './foreign.js';

function carryMappings(call: Foreign, tag: string, mappings: { name: string; value: string }[]) {
  if (extensionsOf(call.element, tag).length) return;
  for (const { name, value } of mappings) {
    if (!isName(name)) {
      call.lose(tag, name, 'Only a whole variable can be set.');
      continue;
    }
    const feel = call.feel(value, tag);
    // The called process shares the caller's variables, so one of the same name is there already.
    if (feel && feel !== name) call.add(tag, `=${feel}`, name);
  }
}

/** The process that a call activity names, and the variables that go in and out. */
export function carryCall(call: Foreign): void {
  const { element } = call;
  const [zeebe] = call.takeAll('calledElement');
  const key = attribute(element, 'calledElement') || (zeebe ? attribute(zeebe, 'processId') : '');
  const [, quoted] = /^(?:=|[$#]\{)\s*["']([^"']*)["']\s*\}?$/.exec(key) ?? [];
  const isComputed = !quoted && isExpression(key);
  if (isComputed) call.lose('called process', key, 'Pick a definition in the designer.');
  element.attributes.set('calledElement', isComputed ? '' : (quoted ?? key));
  for (const extensions of within(element, 'extensionElements')) {
    extensions.children = extensions.children.filter((each) => each !== zeebe);
  }

  const [io] = call.takeAll('ioMapping');
  const [parameters] = call.takeAll('inputOutput');
  const mapped = (each: XmlElement, value: string) => ({ name: attribute(each, 'target'), value });
  for (const [tag, short] of Object.entries({ input: 'in', output: 'out' })) {
    carryMappings(call, tag, [
      ...within(io, tag).map((each) => mapped(each, attribute(each, 'source'))),
      ...within(parameters, `${tag}Parameter`).flatMap((each) => {
        const name = attribute(each, 'name');
        if (!each.children.length) return { name, value: each.text.trim() };
        call.lose(tag, name);
        return [];
      }),
      ...call
        .takeAll(short)
        .filter((each) => attribute(each, 'target'))
        .map((each) => {
          const source = attribute(each, 'source');
          const variable = isExpression(source) ? source : `=${source}`;
          return mapped(each, attribute(each, 'sourceExpression') || variable);
        }),
    ]);
  }
}
