import { useMessage } from 'naive-ui';
import { answer, api, ApiProblem, fileBody } from '../api/client';
import { listed } from '../common/format';
import { useConfirm } from '../common/use-confirm';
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
      names.length &&
        `The diagram has the key of ${listed(names)}, so new projects of that will follow it. To keep them apart, change the key.`,
      own &&
        base &&
        own.version > base.version &&
        `This diagram began from version ${base.version}, and lacks what version ${own.version} has changed.`,
    ]
      .filter(Boolean)
      .join(' ');
    return (
      !text ||
      confirm({ title: 'Publish a new version?', text, confirm: 'Publish as a new version' })
    );
  }

  return async function publish(file: Blob | string, keys: string[], note: string) {
    await draft.flush();
    if (draft.state.clash) {
      throw new Error('Nothing was published. First choose whose changes to go on with.');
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
        throw new Error('Nothing was published. Mend the problems, then publish again.');
      });
      const all = [published, ...published.others].map(
        (each) => `version ${each.version} of “${each.name}”`,
      );
      message.success(`Published ${listed(all)}.`);
      key = published.key;
      return {};
    });
    return key;
  };
}
