import { attribute, childrenOf, idOf, localId, nameOf, setting } from '../bpmn.js';
import type { FileIndex } from './file-index.js';
import { type Foreign, isExpression } from './foreign.js';

/** Splits at commas, but not at those inside an expression. */
export function entriesOf(list: string): string[] {
  if (list.startsWith('=')) return [list];
  const entries = list.match(/(?:[$#]\{[^{}]*\}|[^,])+/g) ?? [];
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

/** The users and groups that BPMN's own `humanPerformer` and `potentialOwner` name. */
function performers({ element }: Foreign, file: FileIndex) {
  const found = { assignee: [] as string[], user: [] as string[], group: [] as string[] };
  for (const role of childrenOf(element)) {
    if (role.name !== 'humanPerformer' && role.name !== 'potentialOwner') continue;
    const texts = childrenOf(role, 'resourceAssignmentExpression').flatMap((each) => each.children);
    for (const entry of texts.flatMap(({ text }) => entriesOf(text.trim()))) {
      const [, kind, name = entry] = /^(user|group)\((.*)\)$/s.exec(entry) ?? [];
      const isOwner = role.name === 'potentialOwner';
      found[isOwner ? (kind === 'user' ? 'user' : 'group') : 'assignee'].push(name.trim());
    }
    if (file.inLanes.has(idOf(element))) continue;
    for (const { text } of childrenOf(role, 'resourceRef')) {
      const resource = file.byId.get(localId(text));
      if (resource && nameOf(resource)) found.group.push(nameOf(resource));
    }
  }
  return found;
}

function assigneeSetting(step: Foreign, entries: string[], file: FileIndex): string {
  const named = entries.map((entry) => {
    const [, variable = ''] = /^(?:[$#]\{|=|\$)\s*([\p{L}\w]+)\s*\}?$/u.exec(entry) ?? [];
    return file.initiators.has(variable) ? 'starter' : entry;
  });
  if (!named.some((entry) => isExpression(entry) || /[\s@]/.test(entry))) return named.join(', ');
  const all = named.flatMap(
    (entry) => step.feel(entry, 'assignee', 'Pick people when starting a project.') ?? [],
  );
  if (all.length < 2) return all.map((only) => `=${only}`).join('');
  return `=flatten([${all.join(', ')}])`;
}

function carryRole(step: Foreign, [group, ...others]: string[]): void {
  if (!group || setting(step.element, 'role')) return;
  if (isExpression(group)) {
    const feel = step.feel(group, 'candidate group');
    // It may give a list, and the first entry of anything else is that thing itself.
    if (feel) step.set('role', `=(${feel})[1]`);
  } else {
    step.set('role', group);
  }
  if (others.length) step.lose('further groups', others.join(', '), 'A step has one role.');
}

/** Assignees and candidate users become default assignees, and a candidate group the role. */
export function carryPeople(step: Foreign, file: FileIndex): void {
  const [zeebe] = step.takeAll('assignmentDefinition');
  const standard = performers(step, file);
  const listed = (name: string, otherwise: string[]) => {
    const entries = entriesOf(step.take(name) || (zeebe ? attribute(zeebe, name) : ''));
    return entries.length ? entries : otherwise;
  };
  const assignees = listed('assignee', standard.assignee);
  const candidates = listed('candidateUsers', standard.user);
  carryRole(step, listed('candidateGroups', standard.group));
  if (setting(step.element, 'assignee')) return;
  step.set('assignee', assigneeSetting(step, assignees.length ? assignees : candidates, file));
  // Of several candidates, the first to take the task does it.
  if (candidates.length && !assignees.length) step.set('signers', 'any');
}
