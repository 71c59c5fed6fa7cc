/**
 * The server's sentences, each with its Italian, which is model-translated. A test finds them in the
 * source, and names those that are missing here.
 */
import access from './access.js';
import actions from './actions.js';
import agenda from './agenda.js';
import api from './api.js';
import composed from './composed.js';
import designing from './designing.js';
import exchange from './exchange.js';
import exportWords from './exports.js';
import forms from './forms.js';
import issues from './issues.js';
import mail from './mail.js';
import notifications from './notifications.js';
import people from './people.js';
import planning from './planning.js';
import processes from './processes.js';
import system from './system.js';
import time from './time.js';

const sentences: Record<string, string> = {
  ...access,
  ...actions,
  ...agenda,
  ...api,
  ...composed,
  ...designing,
  ...exchange,
  ...exportWords,
  ...forms,
  ...issues,
  ...mail,
  ...notifications,
  ...people,
  ...planning,
  ...processes,
  ...system,
  ...time,
};

export default sentences;
