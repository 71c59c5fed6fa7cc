<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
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

const words = computed(() => {
  const holder = places.value.find(({ value }) => value === from.value)?.label;
  const whom = from.value === me?.id ? 'you' : holder;
  if (props.how === 'delegate') {
    const effect = `They can see this step and press for ${whom}, in this pass only.`;
    return { verb: 'Delegate', done: 'delegated', effect };
  }
  if (!whom)
    return { verb: 'Assign', done: 'assigned', effect: 'They sign this and later passes.' };
  const effect = `They replace ${whom} on this step, in later passes too.`;
  return { verb: 'Reassign', done: 'reassigned', effect };
});

async function send() {
  const { id, name, projectId } = props.step;
  const { done } = words.value;
  const body = { to: to.value[0] ?? '', from: from.value || undefined, comment: comment.value };
  await answer(api.POST(`/steps/{id}/${props.how}`, { ...byId(id), body }));
  message.success(`“${name}” is ${done}.`);
  live.announce(projectId);
}
</script>

<template>
  <DialogForm
    :title="`${words.verb} “${step.name}”`"
    :confirm="words.verb"
    :disabled="!to.length"
    :send="send"
    @closed="emit('closed')"
  >
    <SelectField v-if="places.length > 1" v-model="from" label="From" :options="places" />
    <PeoplePicker v-model="to" label="To" single show-label placeholder="Pick a person" />
    <p class="small muted">{{ words.effect }}</p>
    <TextField v-model="comment" label="Note (optional)" type="textarea" />
  </DialogForm>
</template>
