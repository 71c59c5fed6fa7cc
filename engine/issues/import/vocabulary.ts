/** What Bugzilla, Jira, Redmine and people call columns and values. */
import { folded } from '../../tables/rows.js';
import type { Severity } from '../severities.js';
import type { ImportField } from './fields.js';

const foldedLists = <K extends string>(lists: Record<K, string>) =>
  Object.entries<string>(lists).map(([key, list]) => ({
    key: key as K,
    names: list.split(',').map(folded),
  }));

const finder = <K extends string>(lists: Record<K, string>) => {
  const all = foldedLists(lists);
  return (text: string) => all.find(({ names }) => names.includes(folded(text)))?.key;
};

/** Of two columns for one field, that whose name comes first here is taken. */
const HEADERS = foldedLists<ImportField>({
  title: `title, summary, subject, short desc, short short desc, issue title, titel, thema, titolo,
    oggetto, sujet, titre, asunto, título, zusammenfassung, task name, name`,
  description: `description, details, body, beschreibung, descrizione, descripción, notes`,
  type: `type, issue type, tracker, work type, bug type, kind, typ, tipo`,
  status: `status, bug status, state, stato, statut, estado`,
  severity: `severity, bug severity, sev, priority, pri, priorität, priorità, priorité, prioridad, gravità`,
  assignee: `assignee real name, assigned to realname, assignee, assigned to, owner, user,
    zugewiesen an, assegnato a, assigné à, asignado a, assegnatario`,
  requester: `requester, reporter real name, reporter, author, creator, autor, autore, auteur, richiedente`,
  due: `due, due date, due day, due on, deadline, abgabedatum, fällig, scadenza, échéance,
    fecha fin`,
  estimate: `estimate, original estimate, estimated time, estimated hours, orig est, effort,
    geschätzter aufwand, tempo stimato, temps estimé, tiempo estimado, stima`,
  remaining: `remaining, remaining estimate, remaining time, time remaining, hours left,
    estimated remaining time, rimanente`,
  tags: `tags, tag, labels, label, keywords, category, component, components`,
  created: `created, created on, created at, opened, opendate, creation time, day added, apertura`,
  closed: `closed, closed on, closed at, resolved, last resolved, day closed, chiusa`,
});

const SOURCES = {
  Jira: ['issuekey', 'issueid', 'issuetype', 'workitemkey'],
  Bugzilla: ['bugid', 'shortdesc', 'bugstatus'],
  Redmine: ['tracker'],
};
export type Source = keyof typeof SOURCES;

/** Without a unit or a remark in brackets. Jira's Σ columns add up sub-tasks, and stay unknown. */
const nameIn = (header: string) => folded(header.replace(/[([].*[)\]]\s*$/, ''));

export const knowsHeader = (header: string): boolean =>
  HEADERS.some(({ names }) => names.includes(nameIn(header)));

export const sourceOf = (headers: string[]): Source | undefined =>
  (Object.keys(SOURCES) as Source[]).find((source) =>
    headers.some((header) => SOURCES[source].includes(nameIn(header))),
  );

/** A field for each column, or null. Only tags come from several. */
export function mapColumns(headers: string[]): (ImportField | null)[] {
  const given = headers.map(nameIn);
  const best = HEADERS.map(({ names }) =>
    given.indexOf(names.find((n) => given.includes(n)) ?? '?'),
  );
  return given.map(
    (name, at) =>
      HEADERS.find(({ key, names }, field) =>
        key === 'tags' ? names.includes(name) : best[field] === at,
      )?.key ?? null,
  );
}

export const severityCalled = finder<Severity>({
  blocker: 'blocker, blocking, immediate, showstopper, s1, bloccante',
  critical: 'critical, highest, urgent, very high, p1, critica',
  high: 'high, major, p2, s2, alta',
  normal: 'normal, medium, p3, s3, normale',
  low: 'low, lowest, very low, minor, trivial, enhancement, p4, p5, s4, bassa',
});

/** By the name of the status that comes with Espalier. */
export const statusCalled = finder({
  Open: `open, new, unconfirmed, confirmed, reopened, to do, backlog, selected for development,
    not started`,
  'In progress': 'in progress, assigned, started, doing, feedback',
  'In test': 'in test, testing, in review, review, qa',
  Closed: 'closed, done, resolved, verified, fixed, complete, completed',
  Rejected: 'rejected, wontfix, won’t do, invalid, duplicate, declined, cancelled, canceled',
});

export const typeCalled = finder({
  Bug: 'bug, defect',
  Feature: 'feature, feature request, new feature, enhancement, improvement, story',
  Question: 'question, support, support request',
});

/** What stands in a cell for “nothing”. */
export const isBlank = (cell: string): boolean =>
  /^([-–—]*|n\/?a|null|none|\(none\)|unassigned|nobody(@.*)?)$/i.test(cell);
