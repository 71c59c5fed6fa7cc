/** The rule of access/rule.ts, step by step and in words. A property test keeps the two in step. */
import { CATALOGUE, type Permission, PERMISSIONS } from '../access/permissions.js';
import { comesWithOwning } from '../access/rule.js';
import type { Facts, Holder } from './facts.js';
import { areaInWords, placeOf, taskInWords } from './place.js';
import { remediesFor } from './remedies.js';
import type { Ground, Verdict } from './schemas.js';

/** Something that allows the permission, or, without a ground, nearly does. */
interface Finding {
  ground?: Ground;
  text: string;
}

function byOwning(facts: Facts, permission: Permission): Finding[] {
  const { id, name } = facts.person;
  const level = placeOf(facts, permission).lineage.findIndex(({ ownerId }) => ownerId === id);
  if (level < 0) return [];
  const owns = `${name} owns ${taskInWords(facts, level)}`;
  if (!comesWithOwning(permission))
    return [{ text: `${owns}, but owning gives no sight of costs.` }];
  if (level > 0) return [{ text: `${owns}, but owning doesn’t reach the tasks below.` }];
  return [{ ground: 'owner', text: `${owns}.` }];
}

function byGlobalRoles(facts: Facts, permission: Permission): Finding[] {
  const { name, grants } = facts.person;
  const here = placeOf(facts, permission).areaId;
  return grants
    .filter(({ permissions }) => permissions.includes(permission))
    .map(({ role, areaId }) => {
      const holds = areaId
        ? `${name} holds the role “${role}” in ${areaInWords(facts, areaId)}`
        : `${name} holds the system role “${role}”`;
      if (areaId === here || permission === 'definition.read')
        return { ground: 'global_role', text: `${holds}.` };
      const limit = areaId ? 'which doesn’t cover' : 'which covers only what has no area, and not';
      return { text: `${holds}, ${limit} ${areaInWords(facts, here)}.` };
    });
}

function byAssignments(facts: Facts, permission: Permission): Finding[] {
  const { name, assignments } = facts.person;
  const { lineage } = placeOf(facts, permission);
  const barrier = lineage.findIndex((task, level) => level > 0 && !task.passesPermissions);
  const finding = (level: number, { role, isEnabled }: Holder['assignments'][number]): Finding => {
    const assigned = `${name} is assigned as “${role}” on ${taskInWords(facts, level)}`;
    const blocker = level === barrier ? 'that task' : barrier > 0 && taskInWords(facts, barrier);
    const flaws = [
      ...(isEnabled ? [] : ['the assignment is disabled']),
      ...(blocker && level >= barrier ? [`${blocker} doesn’t pass permissions down`] : []),
    ];
    if (flaws.length) return { text: `${assigned}, but ${flaws.join(', and ')}.` };
    if (level === 0) return { ground: 'assignment', text: `${assigned}.` };
    return { ground: 'assignment_above', text: `${assigned}, which passes permissions down.` };
  };
  return lineage.flatMap(({ id }, level) =>
    assignments
      .filter(({ taskId, permissions }) => taskId === id && permissions.includes(permission))
      .map((assignment) => finding(level, assignment)),
  );
}

function offTheWay({ person, elsewhere }: Facts, permission: Permission): Finding[] {
  const found = elsewhere.find(({ permissions }) => permissions.includes(permission));
  if (!found) return [];
  const assigned = `${person.name} is assigned as “${found.role}” on “${found.task}”`;
  return [{ text: `${assigned}, but that reaches only that task and those below it.` }];
}

function verdictOn(facts: Facts, permission: Permission): Verdict {
  const { name, isAdmin } = facts.person;
  const findings: Finding[] = [
    ...(isAdmin
      ? [{ ground: 'administrator' as const, text: `${name} is an administrator.` }]
      : []),
    ...[byOwning, byGlobalRoles, byAssignments, offTheWay].flatMap((step) =>
      step(facts, permission),
    ),
  ];
  const { words, reach } = CATALOGUE[permission];
  const about = { permission, words, reach };
  const { ground, text = '' } = findings.find((each) => each.ground) ?? {};
  if (ground)
    return { ...about, allowed: true, ground, reason: text, nearMisses: [], remedies: [] };
  return {
    ...about,
    allowed: false,
    ground: null,
    reason: placeOf(facts, permission).lineage.length
      ? `No role or assignment gives ${name} this here.`
      : `No role gives ${name} this here.`,
    nearMisses: [...new Set(findings.map((each) => each.text))],
    remedies: remediesFor(facts, permission),
  };
}

function obstaclesOf({ name, isDisabled, hasLogin }: Holder): string[] {
  const effect = 'so they can’t sign in to use any permission.';
  return [
    ...(isDisabled ? [`The account of ${name} is disabled, ${effect}`] : []),
    ...(hasLogin ? [] : [`${name} has no login, ${effect}`]),
  ];
}

export const explain = (facts: Facts) => ({
  obstacles: obstaclesOf(facts.person),
  permissions: PERMISSIONS.map((permission) => verdictOn(facts, permission)),
});
