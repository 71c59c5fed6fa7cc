/** Filters are built as objects and never as text, so nothing typed can become part of one. */
import * as ldap from 'ldapts';
import type { Db } from '../../store/connection.js';
import type { LdapSettings } from '../schemas.js';
import type { Identity } from '../ties.js';
import { inDirectory } from './connection.js';

const PAGE_SIZE = 200;

export interface Entry extends Identity {
  dn: string;
  /** The attribute may have several values. */
  logins: string[];
}

function read(found: ldap.Entry, settings: LdapSettings): Entry {
  const valuesOf = (attribute: string) =>
    [
      Object.entries(found).find(([name]) => name.toLowerCase() === attribute.toLowerCase())?.[1] ??
        [],
    ].flat();
  const textsOf = (attribute: string) => valuesOf(attribute).map((value) => String(value).trim());
  const [id] = valuesOf(settings.idAttribute);
  const logins = textsOf(settings.loginAttribute);
  return {
    provider: 'ldap',
    // Not the server's address, which changes while its entries stay.
    issuer: settings.idAttribute.toLowerCase(),
    subject: id ? Buffer.from(id).toString('hex') : '',
    dn: found.dn,
    login: logins[0] ?? '',
    logins,
    name: textsOf(settings.nameAttribute)[0],
    email: textsOf(settings.emailAttribute)[0],
  };
}

/** Stops after the page on which it has found more than `most`. */
export async function search(
  client: ldap.Client,
  settings: LdapSettings,
  narrowing: ldap.Filter,
  most: number,
) {
  const { baseDn, filter, idAttribute, loginAttribute, nameAttribute, emailAttribute } = settings;
  const pages = client.searchPaginated(baseDn, {
    filter: new ldap.AndFilter({ filters: [ldap.FilterParser.parseString(filter), narrowing] }),
    attributes: [idAttribute, loginAttribute, nameAttribute, emailAttribute],
    // Active Directory's id is binary, and ldapts wants its name as the server spells it.
    explicitBufferAttributes: [idAttribute, 'objectGUID'],
    paged: { pageSize: PAGE_SIZE },
  });
  const entries: Entry[] = [];
  for await (const page of pages) {
    entries.push(...page.searchEntries.map((found) => read(found, settings)));
    if (entries.length > most) break;
  }
  return entries;
}

export const withLogin = ({ loginAttribute }: LdapSettings, value: string) =>
  new ldap.EqualityFilter({ attribute: loginAttribute, value });

export function holding(
  { loginAttribute, nameAttribute }: LdapSettings,
  text: string,
): ldap.Filter {
  const hasLogin = new ldap.PresenceFilter({ attribute: loginAttribute });
  if (!text) return hasLogin;
  const filters = [loginAttribute, nameAttribute].map(
    (attribute) => new ldap.SubstringFilter({ attribute, any: [text] }),
  );
  return new ldap.AndFilter({ filters: [hasLogin, new ldap.OrFilter({ filters })] });
}

/** A directory matches more spellings than this, and each would get its own count of guesses. */
export const hasLogin = (entry: Entry, login: string) =>
  entry.logins.some((each) => each.toLowerCase() === login.toLowerCase());

/** The one entry with this login, if the password is its own. */
export async function verifyEntry(db: Db, settings: LdapSettings, login: string, password: string) {
  // To LDAP an empty password asks for an anonymous bind, which succeeds.
  if (!login || !password) return undefined;
  return inDirectory(db, settings, async (client) => {
    const [entry, another] = await search(client, settings, withLogin(settings, login), 1);
    if (!entry || another || !hasLogin(entry, login)) return undefined;
    if (!entry.subject) throw new Error(`the entry has no ${settings.idAttribute}`);
    try {
      await client.bind(entry.dn, password);
      return entry;
    } catch (error) {
      // Servers differ in how they refuse an account that is locked or has no password.
      const isOutage = error instanceof ldap.BusyError || error instanceof ldap.UnavailableError;
      if (error instanceof ldap.ResultCodeError && !isOutage) return undefined;
      throw error;
    }
  });
}
