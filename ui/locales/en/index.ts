import absences from './absences';
import access from './access';
import account from './account';
import actions from './actions';
import agenda from './agenda';
import approvals from './approvals';
import bpmn from './bpmn';
import branches from './branches';
import bulk from './bulk';
import burnDown from './burn-down';
import channels from './channels';
import checklist from './checklist';
import colours from './colours';
import common from './common';
import compare from './compare';
import costs from './costs';
import customFields from './custom-fields';
import customForms from './custom-forms';
import dashboards from './dashboards';
import decisions from './decisions';
import definitions from './definitions';
import devices from './devices';
import diagram from './diagram';
import diary from './diary';
import documents from './documents';
import editor from './editor';
import examples from './examples';
import exchange from './exchange';
import exports from './exports';
import fields from './fields';
import files from './files';
import filters from './filters';
import forecast from './forecast';
import forms from './forms';
import found from './found';
import gantt from './gantt';
import groupings from './groupings';
import handOver from './hand-over';
import helpDesk from './help-desk';
import incidents from './incidents';
import inputs from './inputs';
import insight from './insight';
import instances from './instances';
import intake from './intake';
import issueImport from './issue-import';
import issues from './issues';
import kanban from './kanban';
import kinds from './kinds';
import languages from './languages';
import lists from './lists';
import load from './load';
import mail from './mail';
import meetings from './meetings';
import methods from './methods';
import migrations from './migrations';
import modeller from './modeller';
import notices from './notices';
import notifications from './notifications';
import options from './options';
import oversight from './oversight';
import people from './people';
import priority from './priority';
import projects from './projects';
import properties from './properties';
import protocols from './protocols';
import reports from './reports';
import sample from './sample';
import scheduler from './scheduler';
import search from './search';
import secondFactor from './second-factor';
import session from './session';
import settings from './settings';
import shell from './shell';
import signInSettings from './sign-in-settings';
import status from './status';
import steps from './steps';
import storages from './storages';
import system from './system';
import talk from './talk';
import tasks from './tasks';
import time from './time';
import timing from './timing';
import tokens from './tokens';
import widgets from './widgets';

export default {
  absences,
  access,
  account,
  actions,
  agenda,
  approvals,
  bpmn,
  branches,
  bulk,
  burnDown,
  channels,
  checklist,
  colours,
  common,
  compare,
  costs,
  customFields,
  customForms,
  dashboards,
  decisions,
  definitions,
  devices,
  diagram,
  diary,
  documents,
  editor,
  examples,
  exchange,
  exports,
  fields,
  files,
  filters,
  forecast,
  forms,
  found,
  gantt,
  groupings,
  handOver,
  helpDesk,
  incidents,
  inputs,
  insight,
  instances,
  intake,
  issueImport,
  issues,
  kanban,
  kinds,
  languages,
  lists,
  load,
  mail,
  meetings,
  methods,
  migrations,
  modeller,
  notices,
  notifications,
  options,
  oversight,
  people,
  priority,
  projects,
  properties,
  protocols,
  reports,
  sample,
  scheduler,
  search,
  secondFactor,
  session,
  settings,
  shell,
  signInSettings,
  status,
  steps,
  storages,
  system,
  talk,
  tasks,
  time,
  timing,
  tokens,
  widgets,
};
