import type BaseViewer from 'bpmn-js/lib/BaseViewer';
import type Canvas from 'diagram-js/lib/core/Canvas';
import type ElementRegistry from 'diagram-js/lib/core/ElementRegistry';
import type Overlays from 'diagram-js/lib/features/overlays/Overlays';
import 'bpmn-js/dist/assets/diagram-js.css';
import 'bpmn-js/dist/assets/bpmn-js.css';
import './diagram.css';

/** Makes diagrams follow the light and the dark theme. */
export const LOOK = {
  bpmnRenderer: { defaultFillColor: 'var(--page)', defaultStrokeColor: 'var(--text)' },
};

export const canvasOf = (viewer: BaseViewer) => viewer.get<Canvas>('canvas');
export const elementsOf = (viewer: BaseViewer) => viewer.get<ElementRegistry>('elementRegistry');

/** Shows the whole diagram, leaving `left` pixels free. */
export function fit(viewer: BaseViewer, left = 0): void {
  const canvas = canvasOf(viewer);
  canvas.resized();
  const { inner, outer } = canvas.viewbox();
  if (!inner.width || !outer.width) return;
  const room = { width: outer.width - left, height: outer.height };
  const scale = Math.min(1, (room.width - 32) / inner.width, (room.height - 48) / inner.height);
  canvas.viewbox({
    x: inner.x + (inner.width - room.width / scale) / 2 - left / scale,
    y: inner.y + (inner.height - room.height / scale) / 2,
    width: outer.width / scale,
    height: outer.height / scale,
  });
}

export interface Decoration {
  elementId: string;
  classes: string[];
  badge?: { text: string; title?: string };
}

/** Returns a function that puts decorations on elements, in place of those it put there before. */
export function decorator(viewer: BaseViewer): (decorations: Decoration[]) => void {
  const overlays = viewer.get<Overlays>('overlays');
  let shown: Decoration[] = [];
  const present = (all: Decoration[]) =>
    all.filter(({ elementId }) => elementsOf(viewer).get(elementId));
  return (decorations) => {
    overlays.remove({ type: 'badge' });
    for (const { elementId, classes } of present(shown)) {
      for (const name of classes) canvasOf(viewer).removeMarker(elementId, name);
    }
    shown = present(decorations);
    for (const { elementId, classes, badge } of shown) {
      for (const name of classes) canvasOf(viewer).addMarker(elementId, name);
      if (!badge) continue;
      const html = document.createElement('span');
      Object.assign(html, {
        textContent: badge.text,
        title: badge.title ?? '',
        className: `tag badge ${classes.join(' ')}`,
      });
      overlays.add(elementId, 'badge', {
        html,
        position: { top: -11, left: 26 },
        scale: { min: 0.8 },
        // From further off, each would cover its neighbour.
        show: { minZoom: 0.35 },
      });
    }
  };
}
