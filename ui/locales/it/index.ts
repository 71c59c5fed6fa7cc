/** Model-translated from the English. */
import type en from '../en';
import absences from './absences';
import account from './account';
import common from './common';
import devices from './devices';
import documents from './documents';
import fields from './fields';
import gantt from './gantt';
import handOver from './hand-over';
import methods from './methods';
import options from './options';
import secondFactor from './second-factor';
import session from './session';
import shell from './shell';
import status from './status';
import steps from './steps';
import tokens from './tokens';

export default {
  absences,
  account,
  common,
  devices,
  documents,
  fields,
  gantt,
  handOver,
  methods,
  options,
  secondFactor,
  session,
  shell,
  status,
  steps,
  tokens,
} satisfies typeof en;
