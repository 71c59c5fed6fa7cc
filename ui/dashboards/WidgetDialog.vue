<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { Place } from '../../engine/dashboards/layout';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { newId } from '../common/new-id';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import NumberField from '../fields/NumberField.vue';
import PickField from '../fields/PickField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { ISSUE_VIEWS, TASK_VIEWS, type Type, TYPES, type Widget } from './kinds';
import { embeddable, feed } from './widgets/content';

/** A new widget is put in `room`. */
const props = defineProps<{ widget?: Widget; room: Place; isDefault: boolean }>();
const emit = defineEmits<{ saved: [widget: Widget] }>();
const session = useSession();

const form = reactive({
  ...{ type: 'steps' as Type, title: '', view: '', days: 7 as number | null },
  ...{ taskId: '', filterId: '', url: '', isFixed: false },
  ...(props.widget as object),
});

const types = computed(() =>
  TYPES.filter((type) => type !== 'checklist' || session.can('settings.manage')).map((value) => ({
    value,
    label: t(`widgets.${value}`),
  })),
);
const views = computed(() =>
  (form.type === 'tasks' ? TASK_VIEWS : form.type === 'issues' ? ISSUE_VIEWS : []).map((value) => ({
    value: value as string,
    label: t(`widgets.${value}`),
  })),
);
const filters = useLoad(async () => {
  const { items } = await answer(api.GET('/filters'));
  return items
    .filter(({ isShared }) => isShared || !props.isDefault)
    .map(({ id, name, owner, can }) => ({
      value: id,
      label: can.edit ? name : `${name} · ${owner.name}`,
    }));
});
const project = useLoad(async () => {
  const task = form.taskId && (await answer(api.GET('/tasks/{id}', byId(form.taskId))));
  return task ? [{ value: task.id, label: task.name }] : [];
});

async function findProjects(q: string) {
  const query = { q, show: 'all', limit: 30 } as const;
  const { items } = await answer(api.GET('/projects', { params: { query } }));
  return items.map(({ id, code, name }) => ({ value: id, label: name, note: code }));
}

async function settingsOf({ type, view, days, taskId, filterId, url: typed }: typeof form) {
  if (views.value.length) return { view };
  if (type === 'agenda') return { days: days ?? 7 };
  if (type === 'project') return { taskId: taskId || undefined };
  if (type === 'filter') return { filterId };
  if (type !== 'feed' && type !== 'page') return {};
  const url = typed.includes('://') ? typed.trim() : `https://${typed.trim()}`;
  await (type === 'feed' ? feed : embeddable)({ url });
  return { url };
}

async function save() {
  const { id, x, y, w, h } = props.widget ?? { id: newId(), ...props.room };
  const common = { id, x, y, w, h, type: form.type, isFixed: form.isFixed };
  const title = form.title.trim() || undefined;
  emit('saved', { ...common, title, ...(await settingsOf(form)) } as Widget);
}
</script>

<template>
  <DialogForm
    :title="widget ? t(`widgets.${widget.type}`) : t('dashboards.addWidget')"
    :confirm="t(widget ? 'dashboards.apply' : 'dashboards.add')"
    :disabled="form.type === 'filter' && !form.filterId"
    :send="save"
  >
    <SelectField
      v-if="!widget"
      v-model="form.type"
      :label="t('dashboards.widget')"
      :options="types"
      @update:model-value="form.view = views[0]?.value ?? ''"
    />
    <SelectField
      v-if="views.length"
      v-model="form.view"
      :label="t('dashboards.show')"
      :options="views"
    />
    <NumberField
      v-if="form.type === 'agenda'"
      v-model="form.days"
      :label="t('dashboards.days')"
      :range="[1, 31]"
    />
    <PickField
      v-if="form.type === 'project'"
      :model-value="form.taskId ? [form.taskId] : []"
      :label="t('dashboards.project')"
      :placeholder="t('widgets.myProjects')"
      :find="findProjects"
      :known="project.data"
      show-label
      single
      clearable
      @update:model-value="form.taskId = $event[0] ?? ''"
    />
    <template v-if="form.type === 'filter'">
      <SelectField
        v-if="filters.data?.length"
        v-model="form.filterId"
        :label="t('widgets.filter')"
        :options="filters.data"
      />
      <p v-else-if="filters.data" class="muted">
        {{ t(isDefault ? 'dashboards.noSharedFilters' : 'dashboards.noFilters') }}
      </p>
      <ProblemNote :text="filters.error" />
    </template>
    <TextField
      v-if="form.type === 'feed' || form.type === 'page'"
      v-model="form.url"
      :label="t('dashboards.address')"
      :hint="t(`dashboards.${form.type}Hint`)"
      required
    />
    <TextField
      v-model="form.title"
      :label="t('dashboards.title')"
      :maxlength="LIMITS.nameCharacters"
    />
    <CheckField v-if="isDefault" v-model="form.isFixed" :label="t('dashboards.fix')" />
  </DialogForm>
</template>
