/** These subjects each need an Espalier apart from the shared one, and take turns on this one. */
import { oidcTests } from './oidc.js';
import { useOwnEspalier } from './own-espalier.js';
import { passwordTests } from './passwords.js';
import { proxyTests } from './proxy.js';
import { rescueTests } from './rescue.js';
import { screenTests } from './screens.js';

const own = useOwnEspalier();

describe('passwords', () => passwordTests(own));
describe('OpenID Connect', () => oidcTests(own));
describe('a trusted proxy', () => proxyTests(own));
describe('in the browser', () => screenTests(own));
// Last, because it changes the administrator's password and restarts Espalier.
describe('espalier admin reset-password', () => rescueTests(own));
