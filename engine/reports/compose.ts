/** A task's report: words and tables, of only what the actor may read. */
import type { Actor } from '../access/rule.js';
import { readCompany } from '../calendar/company.js';
import { type Day, dayAt } from '../calendar/days.js';
import { readCosts } from '../costs/queries.js';
import { readableIssues } from '../issues/rights.js';
import { SEVERITIES } from '../issues/severities.js';
import { LIMITS } from '../limits.js';
import type { Task } from '../projects/models.js';
import { readPlan } from '../projects/read-plan.js';
import { projectIdOf, type Tree } from '../projects/tree.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import { writeEffort } from '../typed/effort.js';
import type { Voice } from '../words/voice.js';
import { progressFinder } from '../worklogs/work.js';
import { readLogo } from './logo.js';
import type { Report, Section } from './schemas.js';
import { SECTION_WORDS, type SectionKey, SECTIONS } from './sections.js';

interface Subject {
  db: Db;
  actor: Actor;
  tree: Tree;
  task: Task;
  /** Those of its branch that the actor may read, in the order of the tree. */
  branch: Task[];
  progress(task: Task): number;
  timeZone: string;
  isPublic: boolean;
  voice: Voice;
}

type Content = Pick<Section, 'text' | 'columns' | 'rows'>;

const POST_CHARACTERS = 1_000;
const ONE_TOO_MANY = LIMITS.reportRows + 1;

const capital = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

const milestoneIn = ({ said }: Voice, name: string, edge: 'start' | 'end') =>
  said(edge === 'start' ? `${name} starts` : `${name} ends`);

const inBranch = ({ db, branch }: Subject, table: string) =>
  db(table)
    .whereRaw('??.task_id = any(?)', [table, branch.map(({ id }) => id)])
    .limit(ONE_TOO_MANY);

const indented = (name: string, depth: number) => '\u2003'.repeat(Math.min(8, depth)) + name;

/** Undefined leaves the section out, because the actor may not see it. */
const COMPOSERS: Record<SectionKey, (subject: Subject) => Promise<Content | undefined> | Content> =
  {
    summary: ({ task, progress, voice }) => ({
      rows: [
        ['Code', task.code],
        ['Status', capital(voice.shipped(task.status))],
        ['Start', voice.day(task.start)],
        ['End', voice.day(task.end)],
        ['Working days', String(task.duration)],
        ['Progress', `${progress(task)}%`],
      ].map(([label = '', value = '']) => [voice.shipped(label), value]),
    }),

    description: ({ task: { description, deliverables }, voice }) => ({
      text: `${description}${deliverables && `\n\n### ${voice.shipped('Deliverables')}\n\n${deliverables}`}`.trim(),
      rows: [],
    }),

    milestones: ({ branch, voice }) => ({
      columns: ['Milestone', 'Day', 'Status'],
      rows: branch
        .flatMap((task) =>
          (['start', 'end'] as const)
            .filter((edge) => task[`${edge}IsMilestone`])
            .map((edge) => ({ task, edge })),
        )
        .sort((a, b) => a.task[a.edge].localeCompare(b.task[b.edge]))
        .map(({ task, edge }) => [
          milestoneIn(voice, task.name, edge),
          voice.day(task[edge]),
          task.atRisk ? voice.shipped('At risk') : capital(voice.shipped(task.status)),
        ]),
    }),

    plan({ tree, task: top, branch, progress, voice }) {
      const depthOf = ({ id }: Task) => tree.plan.lineage(id).length;
      return {
        columns: ['Task', 'Status', 'Start', 'End', 'Progress'],
        rows: branch
          .slice(1, ONE_TOO_MANY + 1)
          .map((task) => [
            indented(task.name, depthOf(task) - depthOf(top) - 1),
            capital(voice.shipped(task.status)),
            voice.day(task.start),
            voice.day(task.end),
            `${progress(task)}%`,
          ]),
      };
    },

    async team(subject) {
      const rows: { name: string; role: string }[] = await inBranch(subject, 'assignments')
        .join('people', 'people.id', 'resourceId')
        .join('roles', 'roles.id', 'roleId')
        .distinct('people.id', 'people.name', 'roles.name as role')
        .where({ isEnabled: true })
        .orderBy(['name', 'role']);
      return {
        columns: ['Name', 'Role'],
        rows: rows.map(({ name, role }) => [name, subject.voice.shipped(role)]),
      };
    },

    async issues({ db, actor, branch, isPublic, voice }) {
      type Row = {
        number: number;
        title: string;
        status: string;
        severity: string;
        due: Day | null;
      };
      const rows: Row[] = await readableIssues(db, actor)
        .join('issueStatuses', 'issueStatuses.id', 'statusId')
        .select('number', 'title', 'issueStatuses.name as status', 'severity', 'due')
        .whereRaw('issues.task_id = any(?) and issues.closed_at is null', [
          branch.map(({ id }) => id),
        ])
        // Or else anybody could write on a public page, through its form or the help desk.
        .whereRaw(isPublic ? 'issues.outsider is null' : 'true')
        .orderByRaw('array_position(?::text[], severity), rank', [[...SEVERITIES]])
        .limit(ONE_TOO_MANY);
      return {
        columns: ['Issue', 'Status', 'Severity', 'Due'],
        rows: rows.map((row) => [
          `#${row.number} ${row.title}`,
          voice.shipped(row.status),
          voice.shipped(capital(row.severity)),
          row.due ? voice.day(row.due) : '',
        ]),
      };
    },

    async work(subject) {
      const rows: { name: string; minutes: number; total: number }[] = await inBranch(
        subject,
        'worklogs',
      )
        .leftJoin('people', 'people.id', 'personId')
        .select(
          subject.db.raw(
            "coalesce(name, 'Somebody') as name, sum(minutes)::int as minutes, (sum(sum(minutes)) over ())::int as total",
          ),
        )
        .groupBy('people.id')
        .orderBy('name');
      const total = rows[1]
        ? [[subject.voice.shipped('Everybody'), writeEffort(rows[1].total)]]
        : [];
      return {
        columns: ['Who', 'Hours'],
        rows: [...rows.map(({ name, minutes }) => [name, writeEffort(minutes)]), ...total],
      };
    },

    async costs({ db, actor, tree, task }) {
      if (!tree.can('cost.read', task.id)) return undefined;
      const [{ items }, { currency }] = [
        await readCosts(db, actor, task.id, 1),
        await readCompany(db),
      ];
      return {
        columns: [
          currency ? `Task (in ${currency})` : 'Task',
          'Budget',
          'Work',
          'Additional',
          'Left',
        ],
        rows: items.map(({ name, depth, total }) => [
          indented(name, depth),
          total.budget ?? '',
          total.work,
          total.additional,
          total.left ?? '',
        ]),
      };
    },

    async documents(subject) {
      const rows: { title: string; name: string; version: number }[] = await inBranch(
        subject,
        'documents',
      )
        .join('tasks', 'tasks.id', 'taskId')
        .select('title', 'name', 'version')
        .orderBy(['name', 'title']);
      return {
        columns: ['Document', 'Task', 'Version'],
        rows: rows.map(({ title, name, version }) => [title, name, String(version)]),
      };
    },

    async diary(subject) {
      const rows: { text: string; name: string | null; at: string }[] = await inBranch(
        { ...subject, branch: [subject.task] },
        'posts',
      )
        .leftJoin('people', 'people.id', 'personId')
        .select('text', 'name', 'at')
        .whereNotNull('text')
        .orderBy('sequence', 'desc');
      return {
        columns: ['Post', 'By', 'Day'],
        rows: rows.map(({ text, name, at }) => [
          clipped(text, POST_CHARACTERS),
          name ?? subject.voice.shipped('Somebody'),
          subject.voice.day(dayAt(new Date(at), subject.timeZone)),
        ]),
      };
    },
  };

export async function composeReport(
  db: Db,
  actor: Actor,
  taskId: string,
  keys: SectionKey[],
  now: Date,
  { voice, isPublic = false }: { voice: Voice; isPublic?: boolean },
): Promise<Report> {
  const { tree, time } = await readPlan(db, actor, await projectIdOf(db, 'tasks', taskId), now);
  const task = tree.demand('task.read', taskId);
  const branch = tree.readable(tree.plan.branch(taskId));
  const progress = await progressFinder(db, branch.slice(0, ONE_TOO_MANY + 1));
  const sections: Section[] = [];
  for (const key of SECTIONS.filter((each) => keys.includes(each))) {
    const content = await COMPOSERS[key]({
      db,
      actor,
      tree,
      task,
      branch,
      progress,
      timeZone: time.timeZone,
      isPublic,
      voice,
    });
    if (!content) continue;
    const rows = content.rows.slice(0, LIMITS.reportRows);
    sections.push({
      ...content,
      key,
      title: voice.shipped(SECTION_WORDS[key]),
      columns: content.columns?.map(voice.said),
      rows,
      isCut: content.rows.length > rows.length,
    });
  }
  return {
    title: task.name,
    madeOn: voice.day(time.today),
    hasLogo: !!(await readLogo(db)),
    sections,
  };
}
