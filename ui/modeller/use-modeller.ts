import 'bpmn-js/dist/assets/bpmn-font/css/bpmn-embedded.css';
import type { Element } from 'bpmn-js/lib/model/Types';
import Modeler from 'bpmn-js/lib/Modeler';
import { is } from 'bpmn-js/lib/util/ModelUtil';
import type Selection from 'diagram-js/lib/features/selection/Selection';
import { onBeforeUnmount, onMounted, ref, type ShallowRef, shallowRef } from 'vue';
import espalier from '../../definitions/espalier.moddle.json';
import { canvasOf, elementsOf, fit, LOOK } from '../diagram/canvas';

export const PALETTE_WIDTH = 110;

/** bpmn-js as state that Vue can follow. */
export function useModeller(container: Readonly<ShallowRef<HTMLElement | null>>) {
  const modeler = new Modeler({ ...LOOK, moddleExtensions: { espalier } });
  const selection = modeler.get<Selection>('selection');
  /** Rises with every change to the drawing. */
  const revision = ref(0);
  /** What the properties are of: the selection, or else the process. */
  const current = shallowRef<Element>();

  function follow() {
    const [picked] = selection.get();
    const root = canvasOf(modeler).getRootElement() as Element;
    const pool =
      is(root, 'bpmn:Collaboration') &&
      root.children.find((child: Element) => child.businessObject.processRef);
    current.value = picked?.labelTarget ?? picked ?? (pool || root);
  }
  modeler.on('selection.changed', follow);
  modeler.on('commandStack.changed', ({ trigger }: { trigger: string }) => {
    if (trigger === 'clear') return;
    revision.value++;
    follow();
  });
  onMounted(() => container.value && modeler.attachTo(container.value));
  onBeforeUnmount(() => modeler.destroy());

  return {
    modeler,
    revision,
    current,
    /** Gives what bpmn-js had to leave out of the file. */
    async open(xml: string, { fitted = true } = {}): Promise<string[]> {
      const { warnings } = await modeler.importXML(xml);
      if (fitted) fit(modeler, PALETTE_WIDTH);
      revision.value++;
      follow();
      return (warnings as unknown as Error[]).map((warning) => warning.message);
    },
    async xml(): Promise<string> {
      modeler.get<{ complete(): void }>('directEditing').complete();
      return (await modeler.saveXML({ format: true })).xml ?? '';
    },
    processes: (): { id: string; flowElements?: unknown[] }[] =>
      modeler.getDefinitions().rootElements.filter((root: Element) => is(root, 'bpmn:Process')),
    has: (id: string) => !!elementsOf(modeler).get(id),
    show(id: string) {
      const element = elementsOf(modeler).get(id) as Element;
      if (!element.parent) return selection.select(null);
      canvasOf(modeler).scrollToElement(id);
      selection.select(element);
    },
  };
}
