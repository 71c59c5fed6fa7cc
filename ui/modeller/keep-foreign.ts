/**
 * bpmn-js copies an element to paste it or to change its type, and leaves out all that it has no
 * description of. This module carries other tools' attributes and extension elements across.
 */
import type { ModdleElement } from 'bpmn-js/lib/model/Types';
import type EventBus from 'diagram-js/lib/core/EventBus';
import { AUTOMATIC_TASKS, isA } from '../diagram/bpmn-reading';

function cloned(extension: ModdleElement, $parent: ModdleElement): ModdleElement {
  const { $type, $children, $model, $descriptor } = extension;
  const copy = $model.createAny($type, $descriptor.ns.uri, { ...extension });
  if ($children) copy.$children = $children.map((child: ModdleElement) => cloned(child, copy));
  return Object.assign(copy, { $parent });
}

function listen(events: EventBus): void {
  events.on('moddleCopy.canCopyProperties', 2000, (copying: Record<string, ModdleElement>) => {
    Object.assign(copying.targetElement.$attrs, copying.sourceElement.$attrs);
  });
  events.on('moddleCopy.canCopyProperty', (copying: Record<string, ModdleElement>) => {
    const { parent, property, propertyName } = copying;
    // On any other kind of task, no field would show it.
    if (propertyName === 'action' && !isA(parent, ...AUTOMATIC_TASKS)) return false;
    return property?.$descriptor?.isGeneric ? cloned(property, parent) : undefined;
  });
}

listen.$inject = ['eventBus'];

export const keepForeign = { __init__: [listen] };
