import { readFileSync } from 'node:fs';
import path from 'node:path';
import envPaths from 'env-paths';
import { z } from 'zod';
import { addressIn } from '../engine/actions/recipients.js';
import { LIMITS } from '../engine/limits.js';
import type { TemporalTarget } from '../workflows/target.js';
import { Failure } from './failure.js';

const folders = envPaths('espalier', { suffix: '' });

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

const text = z.string().optional();
const onOrOff = z.stringbool({ error: 'expected 1 or 0' });
const folder = (otherwise: string) =>
  z
    .string()
    .default(otherwise)
    .transform((given) => path.resolve(given));
const PORT_ADVICE = 'expected a number from 0 to 65535';
const RATE_ADVICE = 'expected a whole number of requests a minute, or 0 for no limit';
const rate = z.coerce.number(RATE_ADVICE).int(RATE_ADVICE).min(0, RATE_ADVICE);
const port = z.coerce
  .number(PORT_ADVICE)
  .int(PORT_ADVICE)
  .min(0, PORT_ADVICE)
  .max(65535, PORT_ADVICE);

export const Environment = z.object({
  PORT: port.default(8080),
  HOST: z.string().default('127.0.0.1'),
  ESPALIER_DATA_DIR: folder(folders.data),
  ESPALIER_CACHE_DIR: folder(folders.cache),
  ESPALIER_FILES_DIR: text,
  ESPALIER_ADMIN_PASSWORD: text,
  ESPALIER_DEMO: onOrOff.default(true),
  ESPALIER_TIME_ZONE: z
    .string()
    .refine(isTimeZone, 'expected a zone such as Europe/Rome')
    .optional(),
  ESPALIER_BEHIND_PROXY: onOrOff.default(false),
  ESPALIER_PUBLIC_URL: z
    .string()
    .refine(
      (url) => /^https?:\/\/[^/?#@]+\/?$/.test(url) && URL.canParse(url),
      'expected an address with no path, such as https://work.example.com',
    )
    .optional(),
  ESPALIER_REQUESTS_PER_PERSON: rate.default(LIMITS.requestsPerPerson),
  ESPALIER_REQUESTS_PER_ADDRESS: rate.default(LIMITS.requestsPerAddress),
  ESPALIER_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error']).default('warn'),
  ESPALIER_METRICS_PORT: port.optional(),
  ESPALIER_METRICS_HOST: z.string().default('127.0.0.1'),
  ESPALIER_METRICS_TOKEN: z.string().min(16, 'expected at least 16 random characters').optional(),
  ESPALIER_TEMPORAL_BIN: text,
  ESPALIER_SECRET_KEY: z.string().min(32, 'expected at least 32 random characters').optional(),
  ESPALIER_MAIL_FROM: z
    .string()
    .trim()
    .refine(addressIn, 'expected an address, or Name <address>')
    .optional(),
  SMTP_URL: z
    .string()
    .refine(
      (url) => /^smtps?:\/\/[^/]/.test(url) && URL.canParse(url),
      'expected smtp://user:password@host:port, or smtps://',
    )
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'expected postgres://user:password@host/database')
    .optional(),
  TEMPORAL_ADDRESS: text,
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_TASK_QUEUE: z.string().default('espalier'),
  TEMPORAL_API_KEY: text,
  TEMPORAL_TLS: onOrOff.optional(),
  TEMPORAL_TLS_CLIENT_CERT_PATH: text,
  TEMPORAL_TLS_CLIENT_KEY_PATH: text,
  TEMPORAL_TLS_SERVER_CA_CERT_PATH: text,
  TEMPORAL_TLS_SERVER_NAME: text,
});
export type Settings = z.output<typeof Environment>;

export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const result = Environment.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(
    (issue) => `The setting ${issue.path.join()} is wrong: ${issue.message}.`,
  );
  throw new Failure(lines.join('\n'));
}

export const isLoopback = (host: string) => ['127.0.0.1', 'localhost', '::1'].includes(host);

/** Only on loopback with no proxy is the address that it listens on surely the one people use. */
export const publicUrlOf = (settings: Settings, listening?: string) =>
  settings.ESPALIER_PUBLIC_URL ??
  (isLoopback(settings.HOST) && !settings.ESPALIER_BEHIND_PROXY ? listening : undefined);

/** Processes that share outside services may share no folder, so there one has to be named. */
export function filesFolder(settings: Settings): string | undefined {
  if (settings.ESPALIER_FILES_DIR) return path.resolve(settings.ESPALIER_FILES_DIR);
  if (settings.DATABASE_URL && settings.TEMPORAL_ADDRESS) return undefined;
  return path.join(settings.ESPALIER_DATA_DIR, 'files');
}

function tlsOf(settings: Settings): TemporalTarget['tls'] {
  const read = (name: keyof Settings & `${string}_PATH`) => {
    try {
      return settings[name] ? readFileSync(settings[name]) : undefined;
    } catch {
      throw new Failure(`The setting ${name} names a file that can’t be read: ${settings[name]}`);
    }
  };
  const [crt, key] = [read('TEMPORAL_TLS_CLIENT_CERT_PATH'), read('TEMPORAL_TLS_CLIENT_KEY_PATH')];
  if (!crt !== !key) {
    throw new Failure(
      'Set both TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH, or neither.',
    );
  }
  const tls = {
    clientCertPair: crt && key && { crt, key },
    serverRootCACertificate: read('TEMPORAL_TLS_SERVER_CA_CERT_PATH'),
    serverNameOverride: settings.TEMPORAL_TLS_SERVER_NAME,
  };
  if (settings.TEMPORAL_TLS !== false && Object.values(tls).some(Boolean)) return tls;
  return settings.TEMPORAL_TLS ?? !!settings.TEMPORAL_API_KEY;
}

/** The cluster that the settings name, or else the embedded server at `embeddedAddress`. */
export function temporalTarget(settings: Settings, embeddedAddress = ''): TemporalTarget {
  const { TEMPORAL_ADDRESS: address, TEMPORAL_TASK_QUEUE: taskQueue } = settings;
  if (!address) return { address: embeddedAddress, namespace: 'default', taskQueue };
  const { TEMPORAL_NAMESPACE: namespace, TEMPORAL_API_KEY: apiKey } = settings;
  return { address, namespace, taskQueue, apiKey, tls: tlsOf(settings) };
}
