<script setup lang="ts">
/** Saves all rows of a list. `query` is what the screen asks of the list's own route. */
import { NButton, NDropdown, useMessage } from 'naive-ui';
import { ref } from 'vue';
import { type Format, FORMATS } from '../../engine/export/formats';
import { ownZone } from '../agenda/words';
import { answer, api } from '../api/client';
import type { paths } from '../api/schema';
import { useAction } from '../common/use-action';
import { language, t } from '../locales/i18n';

type List = paths['/exports/{list}']['get']['parameters']['path']['list'];

const KEPT_MS = 60_000;

const props = defineProps<{
  /** Several share the menu, each under its label. */
  list: List | { list: List; label: string }[];
  query?: object;
  /** Where “Export” wouldn't say which list. */
  label?: string;
  size?: 'tiny' | 'small' | 'medium';
}>();
const [action, message, isOpen] = [useAction(), useMessage(), ref(false)];
const formatsOf = (list: List) =>
  FORMATS.map((format) => ({ key: `${list}.${format}`, label: t(`exports.${format}`) }));
const options = () =>
  Array.isArray(props.list)
    ? props.list.map(({ list, label }) => ({
        type: 'group',
        key: list,
        label,
        children: formatsOf(list),
      }))
    : formatsOf(props.list);

// Not a plain link, with which the browser would hide the reason for a refusal.
async function save(list: List, format: Format) {
  const query = { ...props.query, format, timeZone: ownZone.value, language: language.value };
  const params = { path: { list }, query };
  const call = api.GET('/exports/{list}', { params, parseAs: 'blob' });
  const href = URL.createObjectURL(await answer(call));
  const disposition = (await call).response.headers.get('content-disposition');
  const download = disposition?.match(/filename="?([^";]+)/)?.[1] ?? list;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

async function choose(key: string) {
  const [list, format] = key.split('.') as [List, Format];
  await action.run(() => save(list, format));
  if (action.error) message.error(action.error, { duration: 10_000, closable: true });
}
</script>

<template>
  <NDropdown v-model:show="isOpen" trigger="click" :options="options()" @select="choose">
    <NButton
      :size="size ?? 'small'"
      :loading="action.busy"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      @keydown.enter="isOpen && $event.preventDefault()"
      @keydown.tab="isOpen = false"
    >
      {{ label ?? t('exports.button') }}<span aria-hidden="true">&nbsp;▾</span>
    </NButton>
  </NDropdown>
</template>
