<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { formatDay, formatInstant } from '../common/format';
import MarkdownText from '../common/MarkdownText.vue';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import FilterBar from '../filters/FilterBar.vue';
import NothingFits from '../filters/NothingFits.vue';
import { onTopic } from '../live/store';
import ExportButton from '../export/ExportButton.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import NewsDialog from './NewsDialog.vue';
import TalkHeader from './TalkHeader.vue';

/** With an id, it shows only that piece. */
const { id } = defineProps<{ id?: string }>();
const [session, areas, router] = [useSession(), useAreas(), useRouter()];
const [action, confirm] = [useAction(), useConfirm()];
const where = useQuery('where');
const asked = () => ({ where: where.value || undefined });
const all = usePages(
  async (cursor) =>
    id
      ? { items: [await answer(api.GET('/news/{id}', byId(id)))], next: null }
      : answer(api.GET('/news', { params: { query: { ...asked(), cursor, limit: 20 } } })),
  where,
);
onTopic('news', all.reload);
const editing = ref<{ news?: Api['News'] }>();

function edited() {
  editing.value = undefined;
  void all.reload();
}

async function remove(news: Api['News']) {
  const question = {
    title: t('common.removeTitleQuestion', { title: news.title }),
    text: t('talk.alsoLeavesEveryInbox'),
  };
  if (!(await confirm({ ...question, confirm: t('common.remove'), destructive: true }))) return;
  await action.run(async () => {
    await answer(api.DELETE('/news/{id}', byId(news.id)));
    await (id ? router.push('/talk') : all.reload());
  });
}

const factsOf = ({ author, at, areaId, lastDay, canEdit }: Api['News']) =>
  [
    author?.name,
    formatInstant(at),
    areaId && t('talk.forAreas', { areas: areas.nameOf(areaId) }),
    canEdit && lastDay && t('talk.untilDay', { day: formatDay(lastDay) }),
  ].filter(Boolean);
</script>

<template>
  <div class="page narrow">
    <TalkHeader :title="t('talk.news')">
      <NButton v-if="session.can('news.publish')" type="primary" @click="editing = {}">{{
        t('talk.publishNews')
      }}</NButton>
    </TalkHeader>
    <FilterBar v-if="!id" list="news"><ExportButton list="news" :query="asked()" /></FilterBar>
    <ProblemNote :text="action.error" />
    <PagedList :pages="all">
      <template #default="{ items }">
        <article v-for="news in items" :key="news.id" class="card stack tight">
          <header class="row">
            <h2 class="grow">{{ news.title }}</h2>
            <span v-if="news.isOver" class="tag">{{ t('talk.noLongerShown') }}</span>
            <template v-if="news.canEdit">
              <NButton size="tiny" quaternary @click="editing = { news }">{{
                t('common.change')
              }}</NButton>
              <NButton size="tiny" quaternary @click="remove(news)">{{
                t('common.remove')
              }}</NButton>
            </template>
          </header>
          <p class="small muted">{{ factsOf(news).join(' · ') }}</p>
          <MarkdownText :text="news.text" />
        </article>
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('talk.noNews')">
          {{ t('talk.whatCompanyAreaAnnounces') }}
        </EmptyState>
      </template>
    </PagedList>
    <NewsDialog v-if="editing" :news="editing.news" @closed="edited" />
  </div>
</template>
