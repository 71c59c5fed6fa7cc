/** What people send about tasks. `views.ts` has what they get back. */
import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { LINK_TYPES } from '../planning/plan.js';
import { SETTABLE_STATUSES } from '../planning/statuses.js';

const withoutRepeats = (tags: string[]) =>
  tags.filter((tag, at) => tags.findIndex((t) => t.toLowerCase() === tag.toLowerCase()) === at);

/** The fields of a task that nothing else follows from. */
export const Details = z
  .strictObject({
    name: field.name,
    code: z.string().trim().max(LIMITS.nameCharacters).describe('Empty has one proposed'),
    typeId: field.id.nullable(),
    tags: z.array(field.name).max(LIMITS.tagsPerTask).overwrite(withoutRepeats),
    description: field.markdown,
    deliverables: field.markdown,
    relevance: field.percent,
    progress: field.percent,
    progressByWorklog: z.boolean().describe('Progress is work logged over work estimated'),
    fullOnClose: z.boolean().describe('Progress reads 100 while the task is done'),
    estimateMinutes: field.minutes.nullable(),
  })
  .partial();
export type Details = z.output<typeof Details>;

const afterId = field.id
  .nullish()
  .describe('The sibling to come after; null puts it first, and without it it goes last');

const milestones = {
  startIsMilestone: z.boolean().optional(),
  endIsMilestone: z.boolean().optional(),
};

export const NewTask = Details.extend({
  parentId: field.id,
  afterId,
  name: field.name,
  start: field.day.nullish().describe('The parent’s start unless given'),
  end: field.day.nullish(),
  duration: field.duration.nullish(),
  ...milestones,
});
export type NewTask = z.output<typeof NewTask>;

const Fields = Details.extend({
  start: field.day.optional(),
  end: field.day.optional(),
  duration: field.duration.optional(),
  status: z.enum([...SETTABLE_STATUSES, 'waiting', 'skipped']).optional(),
  ...milestones,
});
export type Fields = z.output<typeof Fields>;

const reason = field.comment.nullish();

export const TaskEdit = Fields.extend({ reason });
export type TaskEdit = z.output<typeof TaskEdit>;

export const NewDependency = z.strictObject({
  from: field.id,
  to: field.id,
  type: z.enum(LINK_TYPES).default('FS'),
  lag: z
    .int()
    .min(-LIMITS.durationDays)
    .max(LIMITS.durationDays)
    .default(0)
    .describe('Working days'),
});
export type NewDependency = z.output<typeof NewDependency>;

const action = <A extends string>(name: A) => ({ action: z.literal(name) });

export const Edit = z
  .discriminatedUnion('action', [
    NewTask.extend({
      ...action('add'),
      id: field.id.optional().describe('A new random UUID, by which later edits can name the task'),
    }),
    z.strictObject({ ...action('move'), id: field.id, parentId: field.id, afterId }),
    Fields.extend({ ...action('edit'), id: field.id }),
    NewDependency.extend(action('link')),
    z.strictObject({ ...action('unlink'), from: field.id, to: field.id }),
    z.strictObject({ ...action('delete'), id: field.id }),
  ])
  .meta({ id: 'Edit' });
export type Edit = z.output<typeof Edit>;
export type EditOf<A extends Edit['action']> = Extract<Edit, { action: A }>;

export const Edits = z.strictObject({
  edits: z.array(Edit).min(1).max(LIMITS.editsPerCommand),
  reason,
});
export type Edits = z.output<typeof Edits>;

export const Move = z.strictObject({
  parentId: field.id.nullable().describe('In any project; null makes the branch a project'),
  afterId,
});
export type Move = z.output<typeof Move>;

export const Copy = z
  .strictObject({
    sourceIds: z.array(field.id).min(1).max(LIMITS.branchesPerCopy),
    parentId: field.id.nullish().describe('Without it, the copy is a new project'),
    name: field.name.nullish().describe('Of the one copy, or of the project that holds several'),
    start: field.day.nullish().describe('Without it, the copies keep their originals’ days'),
    areaId: field.startingArea,
    inSequence: z.boolean().default(false).describe('Each copy follows the one before'),
    rename: z
      .strictObject({ from: z.string().min(1).max(200), to: z.string().max(200) })
      .nullish()
      .describe('Text to replace in all names'),
    keepCodes: z.boolean().default(false),
    keepAssignments: z.boolean().default(false),
    keepSubscriptions: z.boolean().default(false),
    keepIssues: z.boolean().default(false).describe('The open ones, as new issues'),
    keepBudgets: z.boolean().default(false),
    keepCosts: z.boolean().default(false).describe('The additional costs'),
    keepLinks: z.boolean().default(true),
  })
  .refine((copy) => copy.parentId || copy.name || copy.sourceIds.length === 1, {
    path: ['name'],
    error: 'Give the new project a name',
  });
export type Copy = z.output<typeof Copy>;

export const Deletion = z.object({
  children: z
    .enum(['delete', 'lift', 'projects'])
    .default('delete')
    .describe('Delete them too, lift them up to the parent, or make each a project'),
});
export type Deletion = z.output<typeof Deletion>;
