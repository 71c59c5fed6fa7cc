import { LIMITS } from '../../limits.js';
import type { Notice } from '../../process/model.js';
import { clipped } from '../../text.js';
import { attribute, childrenOf, idOf, nameOf, reference, setting } from '../bpmn.js';
import type { XmlElement } from '../xml/parse.js';
import type { Reading } from './reading.js';

const declarationOf = (root: XmlElement, holder: XmlElement, type: Notice['type']) =>
  childrenOf(root, type).find((each) => idOf(each) === reference(holder, `${type}Ref`));

/** As Flowable and Activiti write it. */
const staysInProcess = (signal?: XmlElement) =>
  [...(signal?.attributes ?? [])].some(
    ([name, value]) => name.endsWith('}scope') && value === 'processInstance',
  );

function declared(root: XmlElement, holder: XmlElement, type: Notice['type']): string {
  const declaration = declarationOf(root, holder, type);
  if (!declaration) return '';
  const code = attribute(declaration, `${type}Code`) || nameOf(declaration);
  return code || (type === 'signal' || type === 'message' ? idOf(declaration) : '');
}

/** Both ends of a message flow mean one message, whatever each is called. */
function alongMessageFlow({ root, element }: Reading): string {
  const flows = childrenOf(root, 'collaboration').flatMap((each) =>
    childrenOf(each, 'messageFlow'),
  );
  const isEnd = (end: string) => (flow: XmlElement) => reference(flow, end) === idOf(element);
  const flow = flows.find(isEnd('targetRef')) ?? flows.find(isEnd('sourceRef'));
  if (!flow) return '';
  const receiver = reference(flow, 'targetRef');
  const search = (scope: XmlElement): XmlElement | undefined =>
    idOf(scope) === receiver ? scope : childrenOf(scope).map(search).find(Boolean);
  const target = search(root);
  const holder = target && (childrenOf(target, 'messageEventDefinition')[0] ?? target);
  const own = holder && declared(root, holder, 'message');
  return own || declared(root, flow, 'message') || (target && nameOf(target)) || receiver;
}

/** `holder` is the event's definition, or a receive task. */
export function readNotice(reading: Reading, type: Notice['type'], holder: XmlElement): Notice {
  const { root, element } = reading;
  let name = declared(root, holder, type);
  if (type === 'message') name ||= alongMessageFlow(reading);
  if (type === 'message' || type === 'signal') name ||= nameOf(element) || idOf(element);
  const notice: Notice = { type, name: clipped(name, LIMITS.nameCharacters) };
  if (type === 'signal' && staysInProcess(declarationOf(root, holder, type))) notice.isLocal = true;
  if (/^=|[$#]\{/.test(name)) {
    const message = `${reading.label} has the ${type} “${notice.name}”. A name is taken as it stands, never as an expression.`;
    reading.warning('literal_name', message);
  }
  const key = reading.expression(setting(element, 'correlationKey'), 'correlation key', 'text');
  return key && type === 'message' ? { ...notice, correlationKey: key } : notice;
}
