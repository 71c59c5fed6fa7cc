/** Primavera P6's XML, which people take for MS Project's: its outline, dates, progress and links. */
import { groupBy } from '../../collections.js';
import { newRow, type Outline } from '../../exchange/outline.js';
import { LIMITS } from '../../limits.js';
import { LINK_CODES, Reading, unreadable } from '../reading.js';
import type { Group } from './groups.js';

/** In the order of LINK_CODES. */
const LINK_NAMES = ['Finish to Finish', 'Finish to Start', 'Start to Finish', 'Start to Start'];

function activityRow(activity: Group, level: number) {
  const isMilestone = activity.text('Type').endsWith('Milestone');
  return newRow({
    key: activity.text('ObjectId'),
    name: activity.text('Name'),
    level,
    start: activity.day('StartDate') ?? (isMilestone ? null : activity.day('PlannedStartDate')),
    end: activity.day('FinishDate') ?? (isMilestone ? null : activity.day('PlannedFinishDate')),
    days: isMilestone ? 0 : null,
    progress: (activity.number('PercentComplete') ?? 0) * 100,
    endIsMilestone: isMilestone,
  });
}

export function readPrimavera(file: Group): Outline {
  const reading = new Reading();
  const [project, ...others] = file.all('Project');
  if (!project) throw unreadable('This Primavera file holds no project.');
  reading.losses.add('Of a Primavera file, only the outline, dates, progress and links are read');
  for (const other of others)
    reading.losses.add('Further projects are left out', other.text('Name'));

  const place = (branch: Group) => branch.number('SequenceNumber') ?? 0;
  const branches = project.all('WBS').sort((a, b) => place(a) - place(b));
  const ids = new Set(branches.map((branch) => branch.text('ObjectId')));
  const under = (groups: Group[], name: string) =>
    groupBy(groups, (group) => (ids.has(group.text(name)) ? group.text(name) : ''));
  const branchesOf = under(branches, 'ParentObjectId');
  const activitiesOf = under(project.all('Activity'), 'WBSObjectId');
  const visit = (id: string, level: number) => {
    const [activities = [], below = []] = [activitiesOf.get(id), branchesOf.get(id)];
    activitiesOf.delete(id);
    branchesOf.delete(id);
    for (const activity of activities) reading.rows.push(activityRow(activity, level));
    for (const branch of level > LIMITS.treeDepth ? [] : below) {
      const key = branch.text('ObjectId');
      reading.rows.push(newRow({ key: `WBS ${key}`, name: branch.text('Name'), level }));
      visit(key, level + 1);
    }
  };
  visit('', 1);
  if (branchesOf.size || activitiesOf.size)
    throw unreadable('The file’s work breakdown goes round in a circle, or is too deep.');

  const dayHours = Math.max(1, file.all('Calendar')[0]?.number('HoursPerDay') || 8);
  for (const link of project.all('Relationship')) {
    const type = LINK_CODES[LINK_NAMES.indexOf(link.text('Type'))];
    if (!type) throw link.misread('Type', 'a kind of link');
    const [from, to] = ['Predecessor', 'Successor'].map((end) =>
      link.text(`${end}ActivityObjectId`),
    );
    reading.link(from ?? '', to ?? '', type, { days: (link.number('Lag') ?? 0) / dayHours });
  }
  const start = project.day('PlannedStartDate');
  const hasDates = reading.rows.some((row) => row.start ?? row.end);
  const top = { name: project.text('Name'), notes: '', start: hasDates ? null : start };
  return reading.outline(top, false);
}
