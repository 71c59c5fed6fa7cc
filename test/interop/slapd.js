import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { Client } from 'ldapts';
import { freePort } from '../../cli/embedded/service.js';
import { eventually } from '../support/client.js';
import { scratchFolder } from '../support/espalier.js';
import { certify } from './certificate.js';

/** Where Debian's package is unpacked, unless it is installed. */
const ROOT = process.env.SLAPD_ROOT ?? '';
const SUFFIX = 'dc=example,dc=com';
const MANAGER = [`cn=manager,${SUFFIX}`, 'sample-manager-password'];
export const BASE = `ou=people,${SUFFIX}`;
export const READER = { bindDn: `cn=reader,${SUFFIX}`, secret: 'sample-reader-password' };
/** No answer or page has more, as with Active Directory's thousand. */
export const SIZE_LIMIT = 200;

const configuration = (folder) => `
${['core', 'cosine', 'inetorgperson'].map((name) => `include ${ROOT}/etc/ldap/schema/${name}.schema`).join('\n')}
modulepath ${ROOT}/usr/lib/ldap
moduleload back_mdb
TLSCertificateFile ${folder}/cert.pem
TLSCertificateKeyFile ${folder}/key.pem
# As Active Directory does, take a name with an empty password as an anonymous bind.
allow bind_anon_dn
sizelimit size.soft=${SIZE_LIMIT} size.hard=${SIZE_LIMIT} size.pr=${SIZE_LIMIT} size.prtotal=unlimited
database mdb
dbnosync
suffix "${SUFFIX}"
rootdn "${MANAGER[0]}"
rootpw ${MANAGER[1]}
directory ${folder}
access to attrs=userPassword by * auth
access to * by users read by * auth
`;

/** Debian's slapd on loopback, with no people yet. `manager` is a client that may write. */
export async function startSlapd() {
  const program = `${ROOT}/usr/sbin/slapd`;
  if (!existsSync(program)) throw new Error('Install Debian’s slapd, or set SLAPD_ROOT.');
  const folder = scratchFolder();
  const certificate = certify(folder);
  writeFileSync(`${folder}/slapd.conf`, configuration(folder));
  const [url, tlsUrl] = [
    `ldap://127.0.0.1:${await freePort()}`,
    `ldaps://127.0.0.1:${await freePort()}`,
  ];
  const child = spawn(
    program,
    ['-f', `${folder}/slapd.conf`, '-h', `${url} ${tlsUrl}`, '-d', '0'],
    {
      stdio: 'inherit',
      // The package brings a library of its own.
      env: ROOT ? { LD_LIBRARY_PATH: `${ROOT}/usr/lib/${machine()}-linux-gnu` } : {},
    },
  );
  const exited = once(child, 'exit');
  const manager = new Client({ url });
  async function stop() {
    await manager.unbind();
    child.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    await eventually(() => manager.bind(...MANAGER), 10_000);
    await manager.add(SUFFIX, {
      objectClass: ['dcObject', 'organization'],
      o: 'Sample',
      dc: 'example',
    });
    await manager.add(BASE, { objectClass: 'organizationalUnit', ou: 'people' });
    await manager.add(READER.bindDn, {
      objectClass: 'person',
      sn: 'reader',
      userPassword: READER.secret,
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, tlsUrl, manager, stop, certificate };
}
