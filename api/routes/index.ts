import { z } from 'zod';
import { describeApi } from '../openapi.js';
import { type Route, route } from '../route.js';
import { absences } from './absences.js';
import { actions } from './actions.js';
import { agenda } from './agenda.js';
import { approvals } from './approvals.js';
import { areas } from './areas.js';
import { assignments } from './assignments.js';
import { baselines } from './baselines.js';
import { branches } from './branches.js';
import { calendar } from './calendar.js';
import { changes } from './changes.js';
import { channels } from './channels.js';
import { costs } from './costs.js';
import { customFields } from './custom-fields.js';
import { exportsOf } from './exports.js';
import { filters } from './filters.js';
import { languages } from './languages.js';
import { load } from './load.js';
import { customForms } from './custom-forms.js';
import { dashboards } from './dashboards.js';
import { definitions } from './definitions.js';
import { dependencies } from './dependencies.js';
import { diary } from './diary.js';
import { documents } from './documents.js';
import { drafts } from './drafts.js';
import { exchange } from './exchange.js';
import { forecasts } from './forecasts.js';
import { health } from './health.js';
import { instances } from './instances.js';
import { intake } from './intake.js';
import { issueViews } from './issue-views.js';
import { issues } from './issues.js';
import { mail } from './mail.js';
import { meetings } from './meetings.js';
import { messages } from './messages.js';
import { migrations } from './migrations.js';
import { notifications } from './notifications.js';
import { organisation } from './organisation.js';
import { oversight } from './oversight.js';
import { ownSignIn } from './own-sign-in.js';
import { people } from './people.js';
import { processes } from './processes.js';
import { projects } from './projects.js';
import { reports } from './reports.js';
import { protocols } from './protocols.js';
import { roles } from './roles.js';
import { sample } from './sample.js';
import { scheduler } from './scheduler.js';
import { search } from './search.js';
import { session } from './session.js';
import { settings } from './settings.js';
import { signInSettings } from './sign-in-settings.js';
import { signInWays } from './sign-in-ways.js';
import { steps } from './steps.js';
import { storages } from './storages.js';
import { system } from './system.js';
import { talk } from './talk.js';
import { tasks } from './tasks.js';
import { time } from './time.js';
import { tokens } from './tokens.js';
import { worklogs } from './worklogs.js';

let document: object | undefined;
export const openApiDocument = (): object => (document ??= describeApi(ROUTES));

const openapi = route({
  method: 'get',
  path: '/openapi.json',
  summary: 'This document',
  open: true,
  answer: z.looseObject({}),
  handle: async () => ({ ...openApiDocument() }),
});

export const ROUTES: Record<string, Route[]> = {
  system: [...health, openapi, ...changes, ...sample, ...system],
  calendar,
  settings,
  session: [...session, ...signInWays, ...ownSignIn],
  'sign-in settings': signInSettings,
  tokens,
  people: [...people, ...organisation, ...absences],
  areas,
  roles,
  oversight,
  definitions,
  drafts,
  actions,
  projects,
  processes: [...processes, ...instances],
  messages,
  migrations,
  tasks,
  branches,
  'import and export': exchange,
  reports,
  baselines,
  forecasts,
  dependencies,
  assignments,
  steps,
  diary,
  documents: [...documents, ...storages],
  issues: [...issueViews, ...issues],
  worklogs: [...time, ...worklogs],
  costs,
  load,
  approvals,
  notifications: [...notifications, ...channels],
  mail: [...mail, ...intake],
  dashboards,
  'custom forms': customForms,
  talk,
  finding: [...search, ...filters, ...protocols],
  agenda: [...agenda, ...meetings],
  scheduler,
  languages,
  'custom fields': customFields,
  exports: exportsOf(() => Object.values(ROUTES).flat()),
};
