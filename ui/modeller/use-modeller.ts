import 'bpmn-js/dist/assets/bpmn-font/css/bpmn-embedded.css';
import type { Element } from 'bpmn-js/lib/model/Types';
import Modeler from 'bpmn-js/lib/Modeler';
import { is } from 'bpmn-js/lib/util/ModelUtil';
import type Selection from 'diagram-js/lib/features/selection/Selection';
import { onBeforeUnmount, onMounted, ref, type ShallowRef, shallowRef } from 'vue';
import espalier from '../../definitions/espalier.moddle.json';
import { canvasOf, elementsOf, fit, LOOK } from '../diagram/canvas';
import { withLegalIds } from '../diagram/legal-ids';
import { translation } from '../diagram/translate';
import { keepForeign } from './keep-foreign';
import { together } from './properties/editor';

export const PALETTE_WIDTH = 110;

/** bpmn-js as state that Vue can follow. */
export function useModeller(container: Readonly<ShallowRef<HTMLElement | null>>) {
  const modeler = new Modeler({
    ...LOOK,
    moddleExtensions: { espalier },
    additionalModules: [together, keepForeign, translation],
  });
  const selection = modeler.get<Selection>('selection');
  /** Rises with every change to the drawing. */
  const revision = ref(0);
  /** What the properties are of: the selection, or else the process. */
  const current = shallowRef<Element>();
  /** The tags of what the file holds and bpmn-js can't. */
  const leftOut = ref<string[]>([]);

  function follow() {
    const [picked] = selection.get();
    const root = canvasOf(modeler).getRootElement() as Element;
    const pool =
      is(root, 'bpmn:Collaboration') &&
      root.children.find((child: Element) => child.businessObject.processRef);
    current.value = picked?.labelTarget ?? picked ?? (pool || root);
  }
  modeler.on('selection.changed', follow);
  const onEdit = (listener: () => void) =>
    modeler.on('commandStack.changed', ({ trigger }: { trigger: string }) => {
      if (trigger !== 'clear') listener();
    });
  onEdit(() => {
    revision.value++;
    follow();
  });
  // Notices and the preview take room from the canvas, which keeps its size until it is told.
  const resizes = new ResizeObserver(() => canvasOf(modeler).resized());
  onMounted(() => {
    if (!container.value) return;
    modeler.attachTo(container.value);
    resizes.observe(container.value);
  });
  onBeforeUnmount(() => {
    resizes.disconnect();
    modeler.destroy();
  });

  return {
    modeler,
    revision,
    current,
    leftOut,
    onEdit,
    async open(xml: string, { fitted = true } = {}): Promise<void> {
      const { warnings } = await modeler.importXML(withLegalIds(xml));
      leftOut.value = (warnings as unknown as Error[]).flatMap(
        ({ message }) => /^unparsable content <([^/>]*)/.exec(message)?.[1] ?? [],
      );
      if (fitted) fit(modeler, PALETTE_WIDTH);
      revision.value++;
      follow();
    },
    /** Takes in a label that is still being typed on the diagram. */
    finishTyping: () => modeler.get<{ complete(): void }>('directEditing').complete(),
    xml: async () => (await modeler.saveXML({ format: true })).xml ?? '',
    /** Those with content. */
    processes: (): { id: string; name?: string }[] =>
      modeler
        .getDefinitions()
        .rootElements.filter(
          (root: Element) => is(root, 'bpmn:Process') && root.flowElements?.length,
        ),
    has: (id: string) => !!elementsOf(modeler).get(id),
    show(id: string) {
      const element = elementsOf(modeler).get(id) as Element | undefined;
      if (!element?.parent) return selection.select(null);
      canvasOf(modeler).scrollToElement(id);
      selection.select(element);
    },
  };
}

export type Drawing = ReturnType<typeof useModeller>;
