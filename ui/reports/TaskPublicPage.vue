<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import PublishDialog from './PublishDialog.vue';

const { taskId } = defineProps<{ taskId: string }>();
const [action, confirm, isEditing] = [useAction(), useConfirm(), ref(false)];
const load = useLoad(() => answer(api.GET('/tasks/{id}/public-page', byId(taskId))));

async function close() {
  const text = 'Its address stops working for good. Publishing again gives a new one.';
  if (
    await confirm({
      title: 'Take the public page down?',
      text,
      confirm: 'Take it down',
      destructive: true,
    })
  )
    await action.run(() =>
      answer(api.DELETE('/tasks/{id}/public-page', byId(taskId))).then(load.reload),
    );
}
</script>

<template>
  <section class="stack tight" aria-label="Public page">
    <h2>Public page</h2>
    <LoadState v-slot="{ data: { page } }" :load="load">
      <p v-if="page">
        Anybody with <a :href="page.path" target="_blank">this link</a
        >{{ page.hasKey ? ' and the key' : '' }} can read it, as {{ page.publisher }} sees it.
      </p>
      <div class="row">
        <span v-if="!page" class="grow muted">There is none.</span>
        <NButton size="tiny" @click="isEditing = true">{{
          page ? 'Change the page' : 'Publish one'
        }}</NButton>
        <NButton v-if="page" size="tiny" @click="close">Take it down</NButton>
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
