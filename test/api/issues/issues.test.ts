// One file to Jest, so that these share their people.
import './working.js';
import './rights.js';
import './views.js';
