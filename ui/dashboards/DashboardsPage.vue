<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, defineAsyncComponent, nextTick, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { remembered } from '../common/remembered';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import type { Edit } from './DashboardEditor.vue';
import { nameOf } from './names';
import NewPageDialog from './NewPageDialog.vue';
import WidgetGrid from './WidgetGrid.vue';

const DashboardEditor = defineAsyncComponent(() => import('./DashboardEditor.vue'));

const props = defineProps<{ id?: string }>();
const [session, router, confirm, action] = [useSession(), useRouter(), useConfirm(), useAction()];
const [isArranging, isAdding, arranger] = [ref(false), ref(false), useTemplateRef('arranger')];
const last = remembered(`espalier.dashboard.${session.me?.id}`);

const load = useLoad(async () => {
  const { items } = await answer(api.GET('/dashboards'));
  const pages = items.filter(({ isHidden }) => !isHidden);
  const id = props.id ?? (pages.find((each) => each.id === last.get()) ?? pages[0])?.id;
  const page = id ? await answer(api.GET('/dashboards/{id}', byId(id))) : undefined;
  if (page) last.set(page.id);
  return { pages, page };
});
const page = computed(() => load.data?.page);

const save = (id: string, body: Edit) => answer(api.PUT('/dashboards/{id}', { ...byId(id), body }));

async function closed() {
  await load.reload();
  isArranging.value = false;
  await nextTick();
  arranger.value?.$el.focus();
}

/** A page that everybody has goes back to its default, and one's own goes altogether. */
async function discard(dashboard: Api['Dashboard']) {
  const verb = dashboard.isShared ? 'reset' : 'remove';
  const isSure = await confirm({
    title: t(`dashboards.${verb}Question`, { name: nameOf(dashboard) }),
    text: t(`dashboards.${verb}Text`),
    confirm: t(`dashboards.${verb}`),
    destructive: true,
  });
  if (!isSure) return;
  if (dashboard.isShared) {
    await answer(api.DELETE('/dashboards/{id}/arrangement', byId(dashboard.id)));
    return load.reload();
  }
  await answer(api.DELETE('/dashboards/{id}', byId(dashboard.id)));
  await (props.id ? router.replace('/dashboards') : load.reload());
}
</script>

<template>
  <div class="page">
    <PageHeader :title="page ? nameOf(page) : t('shell.dashboards')">
      <template v-if="load.data && !isArranging">
        <NButton
          v-if="page?.canReset || page?.isShared === false"
          @click="action.run(async () => page && discard(page))"
        >
          {{ t(page.isShared ? 'dashboards.reset' : 'dashboards.remove') }}
        </NButton>
        <LinkButton
          v-if="page?.isShared && session.can('settings.manage')"
          :to="`/settings/dashboards/${page.id}`"
        >
          {{ t('dashboards.editDefault') }}
        </LinkButton>
        <NButton @click="isAdding = true">{{ t('dashboards.newPage') }}</NButton>
        <NButton v-if="page" ref="arranger" type="primary" @click="isArranging = true">
          {{ t('dashboards.arrange') }}
        </NButton>
      </template>
    </PageHeader>
    <ProblemNote :text="action.error" />
    <LoadState v-slot="{ data }" :load="load">
      <div class="tabs">
        <RouterLink
          v-for="each in data.pages"
          :key="each.id"
          :to="`/dashboards/${each.id}`"
          :aria-current="each.id === page?.id ? 'page' : undefined"
        >
          {{ nameOf(each) }}
        </RouterLink>
      </div>
      <DashboardEditor
        v-if="page && isArranging"
        :dashboard="page"
        :save="save.bind(null, page.id)"
        @closed="closed"
      />
      <WidgetGrid v-else-if="page?.widgets.length" :widgets="page.widgets" />
      <EmptyState v-else :title="t('dashboards.empty')">
        {{ t(page ? 'dashboards.emptyHint' : 'dashboards.noPages') }}
      </EmptyState>
    </LoadState>
    <NewPageDialog v-if="isAdding" :original="page" @closed="isAdding = false" />
  </div>
</template>

<style scoped>
.page {
  gap: var(--space-3);
  max-width: 1600px;
}
</style>
