/** The first rows of the lists that only a saved filter brings to a dashboard. */
import { nameInWords } from '../../../engine/audit/words';
import { answer, api } from '../../api/client';
import { formatDays, formatInstant } from '../../common/format';
import { definitionPage } from '../../definitions/addresses';
import { t } from '../../locales/i18n';
import { said, saidIfOwn, shipped } from '../../locales/said';
import { KINDS, STATUSES } from '../../mail/words';
import { whenAndWhere } from '../../meetings/words';
import { headlineOf } from '../../notifications/headline';
import { asking, joined, type Reader, rowsOf } from './lists';

export const REGISTERS = {
  processes: async (query) =>
    rowsOf(await answer(api.GET('/processes', asking(query))), (process) => ({
      title: process.name,
      to: `/instances/${process.id}`,
      note: joined(process.definition.name, formatDays(process.start, process.end)),
      status: process.status,
    })),

  definitions: async (query) =>
    rowsOf(await answer(api.GET('/definitions', asking(query))), (definition) => ({
      title: definition.name,
      to: definitionPage(definition.key),
      aside: formatInstant(definition.publishedAt),
    })),

  deletions: async (query) =>
    rowsOf(await answer(api.GET('/deletions', asking(query))), (deletion) => ({
      title: deletion.name,
      note: joined(deletion.code, deletion.person),
      aside: formatInstant(deletion.at),
    })),

  meetings: async (query) =>
    rowsOf(await answer(api.GET('/meetings', asking(query))), (meeting) => ({
      title: meeting.title,
      to: `/meetings/${meeting.id}`,
      note: whenAndWhere(meeting),
    })),

  /** With no counter named, the screen shows the first. */
  'protocol-numbers': async ({ counter, ...query }) => {
    const id = counter ?? (await answer(api.GET('/protocols'))).items[0]?.id;
    if (!id) return { rows: [] };
    const params = { ...asking(query).params, path: { id } };
    return rowsOf(await answer(api.GET('/protocols/{id}/numbers', { params })), (number) => ({
      title: number.text,
      note: joined(number.subject, number.person?.name),
      aside: formatInstant(number.at),
    }));
  },

  audit: async (query) =>
    rowsOf(await answer(api.GET('/audit', asking(query))), (entry) => ({
      title: joined(shipped(nameInWords(entry.act)), entry.subject.name),
      note: joined(entry.person.name, formatInstant(entry.at)),
    })),

  'mail-log': async (query) =>
    rowsOf(await answer(api.GET('/mail-log', asking(query))), (mail) => ({
      title: saidIfOwn(mail.subject ?? '') || KINDS.value[mail.kind],
      note: joined(mail.recipients, formatInstant(mail.sentAt ?? mail.createdAt)),
      aside: STATUSES.value[mail.status],
    })),

  'received-mail': async (query) =>
    rowsOf(await answer(api.GET('/received-mail', asking(query))), (mail) => ({
      title: mail.subject,
      to: mail.task ? `/tasks/${mail.task.id}` : undefined,
      note: joined(mail.person?.name ?? mail.sender, said(mail.reason)),
      aside: formatInstant(mail.at),
    })),

  notifications: async (query) =>
    rowsOf(await answer(api.GET('/notifications', asking(query))), (notification) => ({
      title: headlineOf(notification),
      to: notification.path,
      note: formatInstant(notification.at),
    })),

  migrations: async (query) =>
    rowsOf(
      await answer(api.GET('/migrations', asking(query))),
      ({ id, name, from, to, ...rest }) => ({
        title: t('migrations.nameVersion', { name, from, to }),
        to: `/migrations/${id}`,
        note: joined(rest.person, formatInstant(rest.createdAt)),
      }),
    ),
} satisfies Record<string, Reader>;
