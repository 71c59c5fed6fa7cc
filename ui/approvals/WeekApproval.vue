<script setup lang="ts">
/** A week's standing, with what the person may do about it. `changed` says to read the week again. */
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';
import ApprovalTag from './ApprovalTag.vue';
import { standingInWords } from './words';

const props = defineProps<{ personId: string; week: string }>();
const emit = defineEmits<{ changed: [] }>();
const [session, action] = [useSession(), useAction()];
const load = useLoad(
  () => answer(api.GET('/approvals', { params: { query: { ...props, limit: 1 } } })),
  () => `${props.personId} ${props.week}`,
);
onTopic('approvals', load.reload);
const latest = computed(() => load.data?.items[0]);
watch(
  () => latest.value?.state,
  () => emit('changed'),
);
const maySubmit = computed(
  () =>
    load.data &&
    props.personId === session.me?.id &&
    !['pending', 'approved'].includes(latest.value?.state ?? ''),
);

const doing = ref<'submit' | 'reopen'>();
const text = ref('');

/** A returned week goes on by its own step, if that has one button and asks for nothing. */
async function submitAgain(projectId: string) {
  const query = { projectId, mine: 'true' };
  const [step] = (await answer(api.GET('/steps', { params: { query } }))).items;
  if (step?.outcomes.length !== 1 || step.form) throw new Error(t('approvals.submitUnderMySteps'));
  await answer(
    api.POST('/steps/{id}/complete', { ...byId(step.id), body: { comment: text.value } }),
  );
}

async function send() {
  const { id = '', state } = latest.value ?? {};
  if (doing.value === 'reopen')
    await answer(
      api.POST('/approvals/{id}/reopen', { ...byId(id), body: { comment: text.value } }),
    );
  else if (state === 'returned') await submitAgain(id);
  else
    await answer(
      api.POST('/approvals', { body: { kind: 'week', week: props.week, reason: text.value } }),
    );
  text.value = '';
  await load.reload();
}

const withdraw = (id: string) =>
  action.run(() => answer(api.POST('/approvals/{id}/withdraw', byId(id))).then(load.reload));
</script>

<template>
  <section class="stack tight" :aria-label="t('approvals.approval')">
    <div class="row">
      <template v-if="latest">
        <ApprovalTag :state="latest.state" />
        <span class="small muted">{{ standingInWords(latest) }}</span>
        <NButton v-if="latest.canWithdraw" size="small" @click="withdraw(latest.id)">{{
          t('approvals.withdraw')
        }}</NButton>
        <NButton v-if="latest.canReopen" size="small" @click="doing = 'reopen'">{{
          t('approvals.reopen')
        }}</NButton>
      </template>
      <NButton v-if="maySubmit" size="small" type="primary" @click="doing = 'submit'">{{
        latest?.state === 'returned' ? t('approvals.submitAgain') : t('approvals.submitTheWeek')
      }}</NButton>
    </div>
    <p v-if="latest?.comment && latest.state !== 'pending'" class="quote">{{ latest.comment }}</p>
    <ProblemNote :text="action.error || load.error" />
    <DialogForm
      v-if="doing"
      :title="doing === 'submit' ? t('approvals.submitTheWeek') : t('approvals.reopenTheWeek')"
      :confirm="doing === 'submit' ? t('approvals.submit') : t('common.reopen')"
      :send="send"
      @closed="doing = undefined"
    >
      <p v-if="doing === 'submit'">
        {{ t('approvals.cantChangeWhileAwaits') }}
      </p>
      <TextField
        v-model="text"
        :label="doing === 'submit' ? t('approvals.noteApproverOptional') : t('common.why')"
        type="textarea"
        :required="doing === 'reopen'"
        focused
      />
    </DialogForm>
  </section>
</template>
