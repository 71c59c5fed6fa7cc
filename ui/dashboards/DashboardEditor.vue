<script setup lang="ts">
import { NButton } from 'naive-ui';
import {
  computed,
  nextTick,
  onMounted,
  onUnmounted,
  ref,
  shallowRef,
  useId,
  useTemplateRef,
} from 'vue';
import { nudged, type Place, roomFor, settled, swapped } from '../../engine/dashboards/layout';
import { LIMITS } from '../../engine/limits';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLeaveGuard } from '../common/use-leave-guard';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import DragGrid from './DragGrid.vue';
import type { Widget } from './kinds';
import { nameOf } from './names';
import WidgetCard from './WidgetCard.vue';
import WidgetDialog from './WidgetDialog.vue';
import WidgetTools from './WidgetTools.vue';
import WidgetColumn from './WidgetColumn.vue';

export interface Edit {
  name?: string;
  isHidden?: boolean;
  widgets: Widget[];
  revision: number;
}

const props = defineProps<{
  dashboard: Api['Dashboard'];
  isDefault?: boolean;
  save(edit: Edit): Promise<unknown>;
}>();
const emit = defineEmits<{ closed: [] }>();
const [action, help, adder] = [useAction(), useId(), useTemplateRef('adder')];

// Here `isFixed` means that it can't be moved now, which in a default holds for none.
const { widgets: given, revision } = props.dashboard;
const fixed = ref(new Set(given.filter(({ isFixed }) => isFixed).map(({ id }) => id)));
const loosened = (widget: Widget) => (props.isDefault ? { ...widget, isFixed: false } : widget);
const withFixing = (widget: Widget) => ({ ...widget, isFixed: fixed.value.has(widget.id) });
const widgets = shallowRef(settled(given.map(loosened)));
const [name, isHidden] = [ref(nameOf(props.dashboard)), ref(props.dashboard.isHidden)];
const editing = ref<{ widget?: Widget }>();
const news = ref('');

const edit = computed<Edit>(() => ({
  revision,
  widgets: widgets.value.map(withFixing),
  name: name.value === nameOf(props.dashboard) ? undefined : name.value,
  isHidden: props.isDefault ? isHidden.value : undefined,
}));
let saved = JSON.stringify(edit.value);
const mayDiscard = useLeaveGuard(
  () => JSON.stringify(edit.value) !== saved,
  t('dashboards.unsaved'),
);

const phone = matchMedia('(max-width: 760px)');
const isNarrow = ref(phone.matches);
phone.onchange = () => (isNarrow.value = phone.matches);
onUnmounted(() => (phone.onchange = null));
const focusAdder = () => adder.value?.$el.focus();
onMounted(focusAdder);

async function nudge(id: string, by: Partial<Place>) {
  widgets.value = nudged(widgets.value, id, by);
  const { x = 0, y = 0, w, h } = widgets.value.find((each) => each.id === id) ?? {};
  news.value = t('dashboards.place', { column: x + 1, row: y + 1, w, h });
  await nextTick();
  document.activeElement?.scrollIntoView({ block: 'nearest' });
}

const without = (id: string) => widgets.value.filter((each) => each.id !== id);

async function put(widget: Widget) {
  fixed.value[widget.isFixed ? 'add' : 'delete'](widget.id);
  widgets.value = settled([...without(widget.id), loosened(widget)]);
  await nextTick();
  document.querySelector(`[data-widget="${widget.id}"]`)?.scrollIntoView({ block: 'nearest' });
}

function remove(id: string) {
  widgets.value = settled(without(id));
  adder.value?.$el.focus({ preventScroll: true });
}

async function close(isSaving: boolean) {
  if (isSaving) await props.save(edit.value);
  else if (!(await mayDiscard())) return;
  saved = JSON.stringify(edit.value);
  emit('closed');
}
</script>

<template>
  <div class="stack">
    <div class="tools card stack">
      <div class="row">
        <NButton
          ref="adder"
          :disabled="widgets.length >= LIMITS.widgetsPerDashboard"
          @click="editing = {}"
        >
          {{ t('dashboards.addWidget') }}
        </NButton>
        <TextField
          v-if="isDefault || !dashboard.isShared"
          v-model="name"
          :label="t('dashboards.name')"
          :maxlength="LIMITS.nameCharacters"
          hide-label
        />
        <CheckField v-if="isDefault" v-model="isHidden" :label="t('dashboards.hide')" />
        <span class="grow" />
        <NButton @click="close(false)">{{ t('common.cancel') }}</NButton>
        <NButton type="primary" :loading="action.busy" @click="action.run(() => close(true))">
          {{ t('common.save') }}
        </NButton>
      </div>
      <p :id="help" class="small muted wide-only">{{ t('dashboards.keys') }}</p>
      <ProblemNote :text="action.error" />
    </div>
    <p class="hidden-label" role="status">{{ news }}</p>
    <component
      :is="isNarrow ? WidgetColumn : DragGrid"
      v-if="widgets.length"
      v-slot="{ widget }: { widget: Widget }"
      v-model="widgets"
    >
      <WidgetCard :widget="widget" is-inert>
        <template #header="{ title }">
          <WidgetTools
            v-bind="{ title, help, isNarrow }"
            :is-fixed="fixed.has(widget.id)"
            :is-locked="!!widget.isFixed"
            @nudged="nudge(widget.id, $event)"
            @swapped="widgets = swapped(widgets, widget.id, $event)"
            @edited="editing = { widget: withFixing(widget) }"
            @removed="remove(widget.id)"
          />
        </template>
      </WidgetCard>
    </component>
    <EmptyState v-else :title="t('dashboards.empty')">{{ t('dashboards.addOne') }}</EmptyState>
    <WidgetDialog
      v-if="editing"
      :widget="editing.widget"
      :room="roomFor(widgets, 4, 5)"
      :is-default="isDefault"
      @saved="put"
      @closed="editing = undefined"
    />
  </div>
</template>

<style scoped>
.tools {
  position: sticky;
  top: 0;
  z-index: 200;
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
  background: var(--page);
}
:deep(:is(.handle, [data-widget])) {
  scroll-margin: 100px;
}
</style>
