/** A company has one mailbox, so all that sets it runs in this one file, in turn. */
import './mailbox.js';
import './taking.js';
import './issues.js';
import './help-desk.js';
import './invitations.js';
import './screens.js';
