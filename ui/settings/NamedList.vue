<script setup lang="ts" generic="T extends { name: string }">
/** A short list that administrators keep, such as the types of task. The server keeps those in use. */
import { NButton } from 'naive-ui';
import { type Ref, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import DialogForm from '../common/DialogForm.vue';
import EditOrRemove from '../common/EditOrRemove.vue';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import type { Load } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const props = defineProps<{
  words: { title: string; one: string; add: string; none: string };
  load: Load<{ items: (T & { id: string })[] }>;
  blank: T;
  add(body: T): Promise<unknown>;
  change(id: string, body: T): Promise<unknown>;
  remove(id: string): Promise<unknown>;
}>();
defineSlots<{ beside?(props: { item: T }): unknown; fields?(props: { draft: T }): unknown }>();

const removal = useAction();
const editing = ref() as Ref<{ id?: string; draft: T } | undefined>;

function edit({ id, ...draft }: T & { id?: string }) {
  editing.value = { id, draft: draft as T };
}

async function save() {
  if (!editing.value) return;
  const { id, draft } = editing.value;
  await (id ? props.change(id, draft) : props.add(draft));
  await props.load.reload();
}
</script>

<template>
  <section class="card stack" :aria-label="words.title">
    <h2>{{ words.title }}</h2>
    <LoadState v-slot="{ data: { items } }" :load="load">
      <ul v-if="items.length" class="stack tight">
        <li v-for="item in items" :key="item.id" class="row">
          <p class="grow">{{ item.name }} <slot name="beside" :item="item" /></p>
          <EditOrRemove
            :edit-label="t('common.editName', { name: item.name })"
            :remove-label="t('common.removeName', { name: item.name })"
            @edit="edit(item)"
            @remove="removal.run(() => remove(item.id).then(load.reload))"
          />
        </li>
      </ul>
      <p v-else class="muted">{{ words.none }}</p>
    </LoadState>
    <ProblemNote :text="removal.error" />
    <div>
      <NButton @click="edit(blank)">{{ words.add }}</NButton>
    </div>
    <DialogForm
      v-if="editing"
      :title="words.one"
      :confirm="t('common.save')"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField
        v-model="editing.draft.name"
        :label="t('common.name')"
        :maxlength="LIMITS.nameCharacters"
        required
        focused
      />
      <slot name="fields" :draft="editing.draft" />
    </DialogForm>
  </section>
</template>
