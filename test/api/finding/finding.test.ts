// One file, for one start-up.
import './search.js';
import './filters.js';
import './custom-fields.js';
import './exports.js';
import './exportable.js';
import './protocols.js';
import './upgrade.js';
