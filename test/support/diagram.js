const escaped = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const attributes = (all) =>
  Object.entries(all)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');

export const element = (tag, id, more = {}, content = '') =>
  `<${tag}${attributes({ id, ...more })}>${content}</${tag}>`;

export const start = (id = 'start') => element('startEvent', id);
export const end = (id = 'end') => element('endEvent', id);
export const terminate = (id) => element('endEvent', id, {}, '<terminateEventDefinition/>');
export const step = (id, more) => element('userTask', id, { name: id, ...more });
export const steps = (...ids) => ids.map((id) => step(id));
export const xor = (id, more) => element('exclusiveGateway', id, more);
export const and = (id) => element('parallelGateway', id);
export const or = (id, more) => element('inclusiveGateway', id, more);
export const sub = (id, ...content) =>
  element('subProcess', id, { name: id }, content.flat().join('\n'));

const timerDefinition = (value, tag = /^P/.test(value) ? 'timeDuration' : 'timeDate') =>
  `<timerEventDefinition><${tag}>${value}</${tag}></timerEventDefinition>`;
export const timer = (id, value, tag) =>
  element('intermediateCatchEvent', id, {}, timerDefinition(value, tag));
export const deadline = (id, attachedToRef, value, cancelActivity = true) =>
  element('boundaryEvent', id, { attachedToRef, cancelActivity }, timerDefinition(value));

/** A flow whose id is `from_to` unless given. `when` is its condition. */
export function flow(
  sourceRef,
  targetRef,
  { id = `${sourceRef}_${targetRef}`, when, language, ...more } = {},
) {
  const condition = when
    ? `<conditionExpression${attributes(language ? { language } : {})}>${escaped(when)}</conditionExpression>`
    : '';
  return element('sequenceFlow', id, { sourceRef, targetRef, ...more }, condition);
}

export const path = (...ids) => ids.slice(1).map((id, index) => flow(ids[index], id));

export function lanes(byName) {
  const lane = ([name, ids], index) =>
    element(
      'lane',
      `lane${index}`,
      { name },
      ids.map((id) => `<flowNodeRef>${id}</flowNodeRef>`).join(''),
    );
  return element('laneSet', 'lanes', {}, Object.entries(byName).map(lane).join(''));
}

export const file = (...content) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:espalier="urn:espalier:bpmn:1" id="test" targetNamespace="urn:test">
${content.flat().join('\n')}
</definitions>`;

export const processXml = (key, ...content) =>
  element('process', key, { name: key }, content.flat().join('\n'));

/** A BPMN file with one process, under a key that no other test uses. */
export const diagram = (...content) => file(processXml(`test-${crypto.randomUUID()}`, ...content));

/** Steps in a row, between a start and an end. */
export const sequence = (...ids) =>
  diagram(start(), steps(...ids), end(), path('start', ...ids, 'end'));

/** An event of any kind: `event('endEvent', 'e', 'error', {errorRef: 'x'})`. */
export const event = (tag, id, type, own = {}, more = {}, content = '') =>
  element(
    tag,
    id,
    more,
    `<${type}EventDefinition${attributes(own)}>${content}</${type}EventDefinition>`,
  );

/** A message or signal event, called by its element's name. */
export const notice = (tag, id, type, name, more = {}) =>
  event(tag, id, type, {}, { name, ...more });

export const condition = (feel) => `<condition>${escaped(feel)}</condition>`;

export const handler = (id, ...content) =>
  element('subProcess', id, { name: id, triggeredByEvent: true }, content.flat().join('\n'));

export const call = (id, calledElement, ...content) =>
  element('callActivity', id, { name: id, calledElement }, content.join(''));

export const extensions = (name, values) =>
  `<extensionElements>${Object.entries(values)
    .map(([key, value]) => `<espalier:${name} name="${key}">${escaped(value)}</espalier:${name}>`)
    .join('')}</extensionElements>`;

export const action = (id, type, inputs) =>
  element('serviceTask', id, { name: id, 'espalier:action': type }, extensions('input', inputs));

/** The marker of a multi-instance activity, to put in its content. */
export const forEach = (list, more = {}, until = '') =>
  `<multiInstanceLoopCharacteristics${attributes({ 'espalier:collection': list, ...more })}>${
    until && `<completionCondition>${escaped(until)}</completionCondition>`
  }</multiInstanceLoopCharacteristics>`;
