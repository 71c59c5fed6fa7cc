<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { nameOf, useDashboards } from '../dashboards/names';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import { canOpen } from '../shell/can-open';
import { allowedLinks } from '../shell/links';

const OTHER = 'other';

const { path } = defineProps<{ path: string }>();
const emit = defineEmits<{ chosen: [path: string] }>();
const [action, router, session, message] = [useAction(), useRouter(), useSession(), useMessage()];

const dashboards = useDashboards();
const options = computed(() => [
  ...allowedLinks().map(({ to, label }) => ({ value: to, label: t(label) })),
  ...(dashboards.data ?? []).map((each) => ({
    value: `/dashboards/${each.id}`,
    label: t('dashboards.asHome', { name: nameOf(each) }),
  })),
  { value: OTHER, label: t('options.otherPage') },
]);
const isOffered = computed(() => options.value.some(({ value }) => value === path));
const choice = ref(isOffered.value ? path : OTHER);
watch(isOffered, (is) => is && (choice.value = path));
const address = ref(choice.value === OTHER ? path : '');

async function saveAddress() {
  const url =
    URL.canParse(address.value, location.origin) && new URL(address.value, location.origin);
  const homePage = url && url.origin === location.origin && url.pathname + url.search + url.hash;
  if (!homePage || !(await canOpen(router.resolve(homePage))))
    throw new Error(t('options.notHere'));
  await session.setOptions({ homePage });
  address.value = homePage;
  message.success(t('options.homeSaved'));
}
</script>

<template>
  <SelectField
    v-model="choice"
    :label="t('options.homePage')"
    :options="options"
    @update:model-value="$event === OTHER || emit('chosen', $event)"
  />
  <form v-if="choice === OTHER" class="stack tight" @submit.prevent="action.run(saveAddress)">
    <div class="address row">
      <TextField v-model="address" class="grow" :label="t('options.address')" required />
      <NButton attr-type="submit" :loading="action.busy">{{ t('common.save') }}</NButton>
    </div>
    <p class="small muted">{{ t('options.addressHint') }}</p>
    <ProblemNote :text="action.error" />
  </form>
</template>

<style scoped>
.address {
  align-items: end;
}
</style>
