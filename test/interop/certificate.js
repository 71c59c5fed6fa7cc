import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** Writes key.pem and cert.pem for 127.0.0.1 into the folder, and gives the certificate. */
export function certify(folder) {
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=sample -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'pipe' });
  return readFileSync(`${folder}/cert.pem`, 'utf8');
}
