// One file, for one start-up.
import './search.js';
import './filters.js';
import './protocols.js';
import './upgrade.js';
