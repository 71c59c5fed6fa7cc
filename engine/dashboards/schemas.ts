import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { COLUMNS, SMALLEST, TALLEST } from './layout.js';

export const webAddress = z
  .string()
  .trim()
  .max(2000)
  .refine((text) => {
    const url = URL.canParse(text) && new URL(text);
    return url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
  }, 'Expected an address such as https://example.com/news, with no password in it');

export const ByAddress = z.object({ url: webAddress });

const slug = z.string().regex(/^[\w-]{1,40}$/);

const common = {
  id: slug.describe('Any that is unique on its page'),
  title: field.name.optional(),
  x: z.int().min(0).max(COLUMNS),
  y: z.int().min(0).max(10_000),
  w: z.int().min(SMALLEST).max(COLUMNS),
  h: z.int().min(SMALLEST).max(TALLEST),
  isFixed: z.boolean().optional().describe('Set in a default: nobody can move or remove it'),
};

const kind = <T extends string, S extends z.ZodRawShape>(type: T, settings: S) =>
  z.strictObject({ type: z.literal(type), ...common, ...settings });

export const Widget = z
  .discriminatedUnion('type', [
    kind('steps', {}),
    kind('assignments', {}),
    kind('tasks', { view: z.enum(['overdue', 'milestones', 'starting', 'ending', 'closed']) }),
    kind('issues', { view: z.enum(['mine', 'filed', 'unassigned', 'all']) }),
    kind('toDos', {}),
    kind('time', {}),
    kind('agenda', { days: z.int().min(1).max(31) }),
    kind('project', { taskId: field.id.optional().describe('Without it, the viewer’s projects') }),
    kind('news', {}),
    kind('mostUsed', {}),
    kind('filter', { filterId: field.id }),
    kind('feed', { url: webAddress }),
    kind('page', { url: webAddress }),
    kind('checklist', {}),
  ])
  .meta({ id: 'Widget' });
export type Widget = z.output<typeof Widget>;

const widgets = z
  .array(Widget)
  .max(LIMITS.widgetsPerDashboard, `A page holds ${LIMITS.widgetsPerDashboard} widgets`)
  .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Two have the same id')
  .refine((all) => all.every(({ x, w }) => x + w <= COLUMNS), `A page has ${COLUMNS} columns`);

const revision = z.int().describe('As it was read. A save that comes after another is refused');

export const ByDashboard = z.object({ id: slug });

export const NewDashboard = z.strictObject({
  name: field.name,
  isShared: z.boolean().default(false).describe('Everybody gets it, as a default'),
  widgets: widgets.default([]),
});

export const DashboardEdit = z.strictObject({
  name: field.name.optional().describe('Of a page of one’s own'),
  widgets,
  revision,
});

export const DefaultEdit = DashboardEdit.extend({
  name: field.name.optional(),
  isHidden: z.boolean().optional(),
});

export const DashboardName = z
  .object({
    id: slug,
    name: z.string().nullable().describe('Null for a shipped page that has kept its name'),
    isShared: z.boolean(),
    isShipped: z.boolean(),
    isHidden: z.boolean().describe('Only those who may change settings see it'),
  })
  .meta({ id: 'DashboardName' });

export const DashboardView = DashboardName.extend({
  widgets: z.array(Widget).describe('In reading order, less those that name what is not readable'),
  revision: z.int(),
  canReset: z.boolean(),
}).meta({ id: 'Dashboard' });

export const OutsideFeed = z
  .object({
    title: z.string(),
    items: z.array(
      z.object({
        title: z.string(),
        url: z.string().nullable(),
        at: field.instant.nullable(),
        summary: z.string(),
      }),
    ),
  })
  .meta({ id: 'OutsideFeed' });
export type OutsideFeed = z.output<typeof OutsideFeed>;
