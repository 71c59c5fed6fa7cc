<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { fetchAbsences } from '../account/absences';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { formatDay } from '../common/format';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useSession } from '../session/store';

const props = defineProps<{ step: Api['Step']; how: 'delegate' | 'reassign' }>();
const emit = defineEmits<{ closed: [] }>();
const live = useLive();
const message = useMessage();
const { me } = useSession();

const places = computed(() =>
  props.step.signers
    .filter(({ id, signed }) =>
      props.how === 'delegate' ? props.step.can.delegate.includes(id) : !signed,
    )
    .map(({ id, name }) => ({ value: id, label: name })),
);
const from = ref(
  (places.value.find(({ value }) => value === me?.id) ?? places.value[0])?.value ?? '',
);
const to = ref<string[]>([]);
const comment = ref('');

const whom = computed(() =>
  from.value === me?.id
    ? t('steps.you')
    : places.value.find(({ value }) => value === from.value)?.label,
);
const deed = computed(() => (props.how === 'reassign' && !whom.value ? 'assign' : props.how));
const verb = computed(() => t(`handOver.${deed.value}`));
const away = useLoad(
  async () => (to.value[0] ? (await fetchAbsences(to.value[0])).away : null),
  to,
);

async function send() {
  const { id, name, projectId } = props.step;
  const done = t(`handOver.${deed.value}Done`, { step: name });
  const body = { to: to.value[0] ?? '', from: from.value || undefined, comment: comment.value };
  await answer(api.POST(`/steps/{id}/${props.how}`, { ...byId(id), body }));
  message.success(done);
  live.announce(projectId);
}
</script>

<template>
  <DialogForm
    :title="t('handOver.title', { verb, step: step.name })"
    :confirm="verb"
    :disabled="!to.length"
    :send="send"
    @closed="emit('closed')"
  >
    <SelectField
      v-if="places.length > 1"
      v-model="from"
      :label="t('handOver.from')"
      :options="places"
    />
    <PeoplePicker
      v-model="to"
      :label="t('handOver.to')"
      single
      show-label
      :placeholder="t('handOver.pick')"
    />
    <p v-if="away.data" class="quote" role="status">
      {{ t('handOver.isAway', { day: formatDay(away.data.until) }) }}
    </p>
    <p class="small muted">{{ t(`handOver.${deed}Effect`, { whom }) }}</p>
    <TextField v-model="comment" :label="t('handOver.note')" type="textarea" />
  </DialogForm>
</template>
