import { onScopeDispose, reactive } from 'vue';
import { sizeInWords } from '../../engine/files/names';
import { LIMITS } from '../../engine/limits';
import { ApiProblem } from '../api/client';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import { apiAddress, type Query } from './addresses';

export type Uploads = ReturnType<typeof useUploads>;

/** Sends files one after another, with progress, which `fetch` can't report. */
export function useUploads() {
  const action = useAction();
  const progress = reactive({ name: '', share: 0 });
  let request: XMLHttpRequest | undefined;
  let isCancelled = false;

  const warn = (event: Event) => progress.name && event.preventDefault();
  addEventListener('beforeunload', warn);
  onScopeDispose(() => removeEventListener('beforeunload', warn));

  const send = (file: File, path: string, query: Query) =>
    new Promise<void>((resolve, reject) => {
      if (file.size > LIMITS.uploadBytes)
        throw new Error(
          t('files.largerThanLimit', { uploadBytes: sizeInWords(LIMITS.uploadBytes) }),
        );
      const own = (request = new XMLHttpRequest());
      Object.assign(progress, { name: file.name, share: 0 });
      own.open('POST', apiAddress(path, { ...query, filename: file.name }));
      own.responseType = 'json';
      own.upload.onprogress = ({ loaded, total }) => (progress.share = loaded / (total || 1));
      own.onload = () =>
        own.status < 300 ? resolve() : reject(new ApiProblem(own.response ?? {}));
      own.onerror = () => reject(new Error(t('files.itDidntArrive')));
      own.onabort = () => reject(new Error(t('files.theUploadWasCancelled')));
      own.send(file);
    }).finally(() => (progress.name = ''));

  /** One that is refused doesn't hold up the others. */
  const each = (files: File[], upload: (file: File) => Promise<unknown>) =>
    action.run(async () => {
      const faults: string[] = [];
      isCancelled = false;
      for (const file of files) {
        await upload(file).catch((error: Error) => faults.push(`“${file.name}”: ${error.message}`));
        if (isCancelled) break;
      }
      if (faults.length) throw new Error(faults.join(' '));
    });

  function cancel() {
    isCancelled = true;
    request?.abort();
  }

  return { action, progress, send, each, cancel };
}

export const dropped = (event: DragEvent): File[] => [...(event.dataTransfer?.files ?? [])];
