/** These take turns on one Espalier, which begins with no mail server. */
import { invitationTests } from './invitations.js';
import { notificationTests } from './notifications.js';
import { useOwnEspalier } from './own-espalier.js';
import { queueTests } from './queue.js';
import { screenTests } from './screens.js';
import { settingsTests } from './settings.js';

const own = useOwnEspalier();

describe('settings', () => settingsTests(own));
describe('notifications', () => notificationTests(own));
describe('invitations', () => invitationTests(own));
describe('the queue', () => queueTests(own));
describe('in the browser', () => screenTests(own));
