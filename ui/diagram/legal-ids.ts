/**
 * Some tools write ids with spaces, accents or a leading digit. Espalier runs such files, but
 * bpmn-js would leave out every element that has one.
 */
const LEGAL = /^([a-z][\w.-]*:)?[a-z_][\w.-]*$/i;
const REFERRING = /Refs?$|^(id|bpmnElement|default|calledElement|incoming|outgoing|source|target)$/;

const spelt = (id: string) =>
  id
    .replace(/\s/g, '_')
    .replace(/[^\w.-]/g, (letter) => `u${letter.charCodeAt(0).toString(16)}`)
    .replace(/^(?![a-z_])/i, '_');

/** The file with such ids respelt wherever it uses them, and what each has become. */
export function respell(xml: string): { xml: string; respelt: Map<string, string> } {
  const file = new DOMParser().parseFromString(xml, 'application/xml');
  const elements = [...file.querySelectorAll('*')].filter(({ namespaceURI }) =>
    namespaceURI?.startsWith('http://www.omg.org/spec/'),
  );
  const ids = new Set(elements.flatMap((element) => element.getAttribute('id') || []));
  const respelt = new Map<string, string>();
  for (const id of [...ids].filter((each) => !LEGAL.test(each))) {
    let legal = spelt(id);
    while (ids.has(legal)) legal += '_';
    ids.add(legal);
    respelt.set(id, legal);
  }
  if (!respelt.size || file.querySelector('parsererror')) return { xml, respelt };

  for (const node of elements.flatMap((element) => [element, ...element.attributes])) {
    const legal = REFERRING.test(node.localName) && respelt.get(node.textContent?.trim() ?? '');
    if (legal) node.textContent = legal;
  }
  return { xml: new XMLSerializer().serializeToString(file), respelt };
}

export const withLegalIds = (xml: string): string => respell(xml).xml;
