import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { ImapFlow } from 'imapflow';
import { freePort } from '../../cli/embedded/service.js';
import { eventually } from '../support/client.js';
import { scratchFolder } from '../support/espalier.js';
import { MAILBOX_PASSWORD } from '../support/mail-in.js';
import { certify } from './certificate.js';

/** Where .ci/unpack-dovecot has put it, unless it is installed. */
const ROOT = process.env.DOVECOT_ROOT ?? '';
/** Dovecot won't read mail as root. */
const USER = process.getuid() ? userInfo().username : 'nobody';
const GROUP = execFileSync('id', ['-gn', USER], { encoding: 'utf8' }).trim();

const login = (protocol, { plain, tls }) => `
service ${protocol}-login {
  chroot =
  inet_listener ${protocol} {
    port = ${plain}
  }
  inet_listener ${protocol}s {
    port = ${tls}
  }
}`;

const configuration = (folder, ports) => `
protocols = imap pop3
listen = 127.0.0.1
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = /dev/stderr
info_log_path = /dev/null
default_login_user = ${USER}
default_internal_user = ${USER}
default_internal_group = ${GROUP}
first_valid_uid = 1
ssl_cert = <${folder}/cert.pem
ssl_key = <${folder}/key.pem
auth_failure_delay = 0
mail_location = maildir:~/Maildir
mail_fsync = never
passdb {
  driver = static
  args = password=${MAILBOX_PASSWORD}
}
userdb {
  driver = static
  args = uid=${USER} gid=${GROUP} home=${folder}/homes/%u
}
service anvil {
  chroot =
  # Otherwise each sign-in after a wrong password is delayed.
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
${login('imap', ports.imap)}
${login('pop3', ports.pop3)}
`;

/** Debian's Dovecot on loopback. Any account exists. `asUser` gives `work` a signed-in IMAP client. */
export async function startDovecot() {
  const program = `${ROOT}/usr/sbin/dovecot`;
  if (!existsSync(program)) {
    throw new Error('Install Debian’s dovecot-imapd and dovecot-pop3d, or set DOVECOT_ROOT.');
  }
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  mkdirSync(`${folder}/homes`);
  execFileSync('chown', [USER, `${folder}/homes`]);
  const certificate = certify(folder);
  const pair = async () => ({ plain: await freePort(), tls: await freePort() });
  const ports = { imap: await pair(), pop3: await pair() };
  writeFileSync(`${folder}/dovecot.conf`, configuration(folder, ports));
  const child = spawn(program, ['-F', '-c', `${folder}/dovecot.conf`], { stdio: 'inherit' });
  const exited = once(child, 'exit');
  async function stop() {
    child.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
  async function asUser(user, work) {
    const client = new ImapFlow({
      ...{ host: '127.0.0.1', port: ports.imap.plain, doSTARTTLS: false, logger: false },
      auth: { user, pass: MAILBOX_PASSWORD },
    });
    await client.connect();
    return work(client).finally(() => client.logout());
  }
  await eventually(() => asUser('probe', async () => {}), 10_000).catch(async (error) => {
    await stop();
    throw error;
  });
  return { ports, certificate, asUser, stop };
}
