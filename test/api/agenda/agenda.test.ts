/** One file, so that they start up once. Invitations by mail are in test/api/mail and test/api/mail-in. */
import './events.js';
import './calendars.js';
import './meetings.js';
