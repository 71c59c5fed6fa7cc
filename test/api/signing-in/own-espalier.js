import { startMailServer } from '../../support/actions.js';
import { Client, eventually, PASSWORD } from '../../support/client.js';
import { Espalier } from '../../support/espalier.js';
import { CLIENT, startProvider } from '../../support/oidc-provider.js';

/** An Espalier whose company-wide settings may change, with a mail server and a provider. */
export function useOwnEspalier() {
  const own = {
    signIn: (login, password = PASSWORD, more = {}) =>
      own.stranger.post('/session', { login, password, ...more }),
    async set(section, values) {
      const { status, body } = await own.admin.put(`/sign-in-settings/${section}`, values);
      if (status !== 200) throw new Error(body.detail);
    },
    /** Somebody with a password, who hasn't signed in. */
    async add(login, more = {}) {
      const person = {
        name: 'Sample person',
        login,
        email: `${login}@example.com`,
        password: PASSWORD,
      };
      return (await own.admin.create('/people', { ...person, ...more })).id;
    },
    mailsTo: (login) =>
      own.smtp.mails.filter((mail) => mail.recipients[0] === `${login}@example.com`),
    linkFor: (login, index = 0) =>
      eventually(() => /http\S+/.exec(own.mailsTo(login)[index].text)[0], 10_000),
  };
  beforeAll(async () => {
    own.smtp = await startMailServer();
    own.espalier = new Espalier({ SMTP_URL: own.smtp.url });
    own.url = (await own.espalier.start()).url;
    own.sso = await startProvider(`${own.url}/signed-in`);
    own.oidc = { isOn: true, issuer: own.sso.issuer, ...CLIENT };
    own.stranger = new Client(own.url);
    own.admin = await Client.signIn(own.url);
  });
  afterAll(() => Promise.all([own.espalier.dispose(), own.smtp.close(), own.sso?.close()]));
  return own;
}
