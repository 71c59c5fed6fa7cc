/** Where the modeller's drawing comes from and is kept: a blank, a version, an upload or a draft. */
import { onScopeDispose, ref, watch } from 'vue';
import {
  onBeforeRouteLeave,
  onBeforeRouteUpdate,
  type RouteLocationNormalized,
  useRoute,
  useRouter,
} from 'vue-router';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId, fileBody } from '../api/client';
import { useLeaveGuard } from '../common/use-leave-guard';
import { loadVersion } from '../definitions/load-version';
import { t } from '../locales/i18n';
import blank from './blank.bpmn?raw';
import { useDraft } from './use-draft';
import type { Drawing } from './use-modeller';

const COPY = ' (copy)';

export function useDocument(drawing: Drawing, run: (work: () => Promise<unknown>) => unknown) {
  const route = useRoute();
  const router = useRouter();
  const { path } = route;
  const nameOf = () => {
    const [first] = drawing.processes();
    const letters = [...(first?.name?.trim() || t('modeller.unnamedProcess'))];
    // A letter may count as two characters, and the suffix needs room.
    return letters.slice(0, LIMITS.nameCharacters / 2 - 10).join('');
  };
  let suffix = '';
  const draft = useDraft(async () => ({ name: nameOf() + suffix, xml: await drawing.xml() }));
  const { state } = draft;

  /** An uploaded file is checked and published byte for byte, until it is edited. */
  let uploaded: Blob | undefined;
  const isUploaded = ref(false);
  drawing.onEdit(() => {
    uploaded = undefined;
    draft.touch();
  });

  const isNavigating = ref(false);
  onScopeDispose(
    router.afterEach((_to, _from, failure) => failure && (isNavigating.value = false)),
  );
  // Guards run in order, so the question is asked only if this last save fails.
  onBeforeRouteLeave(async () => {
    isNavigating.value = true;
    await draft.flush();
  });
  const mayDiscard = useLeaveGuard(() => state.isUnsaved, t('modeller.latestChangesArentSaved'));
  const mayReplace = async () => (await draft.flush()) || mayDiscard();

  async function show(xml: string, file?: Blob) {
    [uploaded, isUploaded.value, suffix] = [file, !!file, ''];
    await drawing.open(xml, { fitted: xml !== blank });
  }

  const openDraft = (draftId: string) =>
    draft.switchTo(async () => {
      const { id, revision, base, xml, name } = await answer(
        api.GET('/drafts/{id}', byId(draftId)),
      );
      await show(xml);
      if (name === nameOf() + COPY) suffix = COPY;
      return { id, revision, base };
    });

  function open({ key, version, draft: draftId }: RouteLocationNormalized['query']) {
    if (draftId) return openDraft(String(draftId));
    const base = key ? { key: String(key), version: Number(version) } : null;
    return draft.switchTo(async () => {
      await show(base ? await loadVersion(base.key, base.version) : blank);
      return { base };
    });
  }

  /** The address names the draft as soon as there is one, so that a reload comes back to it. */
  watch([() => state.id, isNavigating], ([id]) => {
    // Changing the address would cancel a navigation that is waiting for this very save.
    if (!id || isNavigating.value || route.path !== path || route.query.draft === id) return;
    void router.replace({ query: { draft: id } });
  });
  onBeforeRouteUpdate(async ({ query }, from) => {
    const isSame = ['draft', 'key', 'version'].every((part) => query[part] === from.query[part]);
    if (isSame || (state.id && query.draft === state.id)) return true;
    isNavigating.value = true;
    if (!(await mayReplace())) return false;
    await run(() => open(query));
    // Only once the address has changed too.
    setTimeout(() => (isNavigating.value = false));
    return true;
  });

  /** Goes on in a new draft, and leaves the old one as it is. */
  async function branch(first: () => Promise<void>) {
    const { base } = state;
    await draft.switchTo(async () => {
      await first();
      return drawing.processes().some(({ id }) => id === base?.key) ? { base } : {};
    });
    draft.touch();
    await draft.flush();
  }

  return {
    draft,
    isUploaded,
    open: () => open(route.query),
    content: async () => uploaded ?? drawing.xml(),
    loadTheirs: async () => (!state.isUnsaved || (await mayDiscard())) && openDraft(state.id),
    keepMine: () => branch(async () => void (suffix = COPY)),
    async upload(chosen: File) {
      const file = new Blob([await chosen.arrayBuffer()]);
      const { xml, problems } = await answer(api.POST('/definitions/check', fileBody(file)));
      if (xml === null)
        throw new Error(
          `${t('modeller.cantBeOpened', { name: chosen.name })} ${problems[0]?.message}`,
        );
      if (await mayReplace()) await branch(() => show(xml, file));
    },
  };
}
