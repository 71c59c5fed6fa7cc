<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, reactive, watch } from 'vue';
import type { List } from '../../engine/filters/lists';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

type Filter = Api['SavedFilter'];
const props = defineProps<{
  list: List;
  query: Record<string, string>;
  /** Without it, a new one is saved. */
  filter?: Filter;
  others: Filter[];
  changed(): Promise<void>;
}>();
const emit = defineEmits<{ closed: [] }>();
const [confirm, removal] = [useConfirm(), useAction()];

const { name = '', isShared = false, isDefault = false } = props.filter ?? {};
const form = reactive({ name, isShared, isDefault });
const isOwn = props.filter?.can.edit ?? true;
const replaced = computed(() =>
  props.others.find(
    (each) =>
      !props.filter && each.can.edit && each.name.toLowerCase() === form.name.trim().toLowerCase(),
  ),
);
watch(replaced, (old) => {
  if (old) Object.assign(form, { isShared: old.isShared, isDefault: old.isDefault });
});

async function save() {
  const { list, query } = props;
  const id = (props.filter ?? replaced.value)?.id;
  const body = isOwn ? { ...form, query } : { isDefault: form.isDefault };
  if (id) await answer(api.PATCH('/filters/{id}', { ...byId(id), body }));
  else await answer(api.POST('/filters', { body: { ...form, list, query } }));
  await props.changed();
}

async function remove(filter: Filter) {
  const text = filter.isShared ? t('filters.goesEverybodyWhoUses') : t('filters.listStays');
  const title = t('filters.removeFilterQuestion', { filter: filter.name });
  if (!(await confirm({ title, text, confirm: t('common.remove'), destructive: true }))) return;
  await answer(api.DELETE('/filters/{id}', byId(filter.id)));
  await props.changed();
  emit('closed');
}
</script>

<template>
  <DialogForm
    :title="filter ? filter.name : t('filters.keepThisFilter')"
    :confirm="replaced ? t('common.replace') : t('common.save')"
    :send="save"
    @closed="emit('closed')"
  >
    <template v-if="isOwn">
      <TextField
        v-model="form.name"
        :label="t('common.name')"
        :hint="replaced ? t('filters.replacesFilterName') : t('filters.shortcutsSuchLmStay')"
        :maxlength="LIMITS.nameCharacters"
        required
      />
      <CheckField v-model="form.isShared" :label="t('filters.shareItWithEverybody')" />
    </template>
    <p v-else class="muted">{{ t('filters.sharesThisFilter', { owner: filter?.owner.name }) }}</p>
    <CheckField v-model="form.isDefault" :label="t('filters.openListMe')" />
    <div v-if="filter?.can.remove">
      <NButton size="small" @click="removal.run(() => remove(filter!))">{{
        t('common.removePrompt')
      }}</NButton>
    </div>
    <ProblemNote :text="removal.error" />
  </DialogForm>
</template>
