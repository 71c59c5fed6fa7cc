import { useMessage } from 'naive-ui';
import { answer, api, ApiProblem, fileBody } from '../api/client';
import { listed } from '../common/format';
import { useConfirm } from '../common/use-confirm';
import { t } from '../locales/i18n';
import type { Draft } from './use-draft';

/** Gives a function that publishes a file, and gives its key; or nothing if the person thinks again. */
export function usePublishing(draft: Draft) {
  const message = useMessage();
  const confirm = useConfirm();

  /** Asks before the drawing takes the place of a version other than the one that it began from. */
  async function mayReplace(keys: string[]): Promise<boolean> {
    const { base } = draft.state;
    const answers = await Promise.all(
      keys.map((key) => api.GET('/definitions/{key}', { params: { path: { key } } })),
    );
    const found = answers.flatMap(({ data }) => data ?? []);
    const names = found.flatMap(({ key, name }) => (key === base?.key ? [] : `“${name}”`));
    const own = found.find(({ key }) => key === base?.key);
    const text = [
      names.length && t('modeller.diagramKeySoNew', { names: listed(names) }),
      own &&
        base &&
        own.version > base.version &&
        t('modeller.diagramBeganVersionLacks', { version: base.version, version2: own.version }),
    ]
      .filter(Boolean)
      .join(' ');
    return (
      !text ||
      confirm({
        title: t('modeller.publishANewVersionQuestion'),
        text,
        confirm: t('modeller.publishNewVersion'),
      })
    );
  }

  return async function publish(file: Blob | string, keys: string[], note: string) {
    await draft.flush();
    if (draft.state.clash) {
      throw new Error(t('modeller.nothingWasPublished'));
    }
    if (!(await mayReplace(keys))) return undefined;
    let key = '';
    await draft.switchTo(async () => {
      const { id, revision } = draft.state;
      const query = { note, ...(id && { draftId: id, draftRevision: revision }) };
      const published = await answer(
        api.POST('/definitions', { params: { query }, ...fileBody(file) }),
      ).catch((error: unknown) => {
        if (!(error instanceof ApiProblem) || !error.problem.problems) throw error;
        throw new Error(t('modeller.nothingWasPublishedMendProblemsThen'));
      });
      const all = [published, ...published.others].map((each) =>
        t('modeller.versionVersionOfName', { version: each.version, name: each.name }),
      );
      message.success(t('modeller.publishedAll', { all: listed(all) }));
      key = published.key;
      return {};
    });
    return key;
  };
}
