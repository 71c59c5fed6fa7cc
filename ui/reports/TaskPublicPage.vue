<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import PublishDialog from './PublishDialog.vue';

const { taskId } = defineProps<{ taskId: string }>();
const [action, confirm, isEditing] = [useAction(), useConfirm(), ref(false)];
const load = useLoad(() => answer(api.GET('/tasks/{id}/public-page', byId(taskId))));

async function close() {
  const text = t('reports.addressStopsWorkingGood');
  if (
    await confirm({
      title: t('reports.takePublicPageDownQuestion'),
      text,
      confirm: t('reports.takeItDown'),
      destructive: true,
    })
  )
    await action.run(() =>
      answer(api.DELETE('/tasks/{id}/public-page', byId(taskId))).then(load.reload),
    );
}
</script>

<template>
  <section class="stack tight" :aria-label="t('reports.publicPage')">
    <h2>{{ t('reports.publicPage') }}</h2>
    <LoadState v-slot="{ data: { page } }" :load="load">
      <p v-if="page?.hasKey">
        <RichText message="reports.anybodyKeyCanRead">
          <template #link
            ><a :href="page.path" target="_blank">{{ t('reports.thisLink') }}</a></template
          >
          <template #publisher>{{ page.publisher }}</template>
        </RichText>
      </p>
      <p v-else-if="page">
        <RichText message="reports.anybodyCanReadSees">
          <template #link
            ><a :href="page.path" target="_blank">{{ t('reports.thisLink') }}</a></template
          >
          <template #publisher>{{ page.publisher }}</template>
        </RichText>
      </p>
      <div class="row">
        <span v-if="!page" class="grow muted">{{ t('common.thereIsNone') }}</span>
        <NButton size="tiny" @click="isEditing = true">{{
          page ? t('reports.changeThePage') : t('reports.publishOne')
        }}</NButton>
        <NButton v-if="page" size="tiny" @click="close">{{ t('reports.takeItDown') }}</NButton>
      </div>
      <PublishDialog
        v-if="isEditing"
        :task-id="taskId"
        :page="page"
        @saved="load.reload"
        @closed="isEditing = false"
      />
    </LoadState>
    <ProblemNote :text="action.error" />
  </section>
</template>
