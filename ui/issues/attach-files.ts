import { sizeInWords } from '../../engine/files/names';
import { LIMITS } from '../../engine/limits';
import { api, fileBody } from '../api/client';
import { t } from '../locales/i18n';
import { useIssues } from './store';

async function upload(id: string, file: File) {
  if (file.size > LIMITS.issueAttachmentBytes) {
    throw new Error(
      t('issues.largerThanLimit', {
        issueAttachmentBytes: sizeInWords(LIMITS.issueAttachmentBytes),
      }),
    );
  }
  const params = { path: { id }, query: { filename: file.name } };
  const headers = { 'Content-Type': file.type || 'application/octet-stream' };
  const request = { params, ...fileBody(file), headers };
  await useIssues().send(api.POST('/issues/{id}/attachments', request));
}

/** One that is refused doesn't hold up the others. */
export async function attachFiles(issueId: string, files: File[]): Promise<void> {
  const faults: string[] = [];
  for (const file of files) {
    await upload(issueId, file).catch((error: Error) => {
      faults.push(`“${file.name}”: ${error.message}`);
    });
  }
  if (faults.length) throw new Error(faults.join(' '));
}
