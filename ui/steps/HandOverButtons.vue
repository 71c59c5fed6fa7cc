<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, defineAsyncComponent, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { useAction } from '../common/use-action';
import { useLive } from '../live/store';
import { type MessageKey, t } from '../locales/i18n';
import { useSession } from '../session/store';

const HandOverDialog = defineAsyncComponent(() => import('./HandOverDialog.vue'));

const props = defineProps<{ step: Api['Step'] }>();
const live = useLive();
const message = useMessage();
const action = useAction();
const { me } = useSession();
const dialog = ref<'delegate' | 'reassign'>();

/** Its outcome is a message, since the card may be gone by then: somebody else may have been first. */
async function send(call: Parameters<typeof answer>[0], done: MessageKey, name?: string) {
  const { name: step, projectId } = props.step;
  await answer(call).then(
    () => message.success(t(done, { step, name })),
    (error: Error) => message.error(error.message),
  );
  live.announce(projectId);
}

const buttons = computed(() => {
  const { can, signers, id } = props.step;
  const offers = new Map<string, () => Promise<unknown>>();
  if (can.claim)
    offers.set(t('handOver.claim'), () =>
      send(api.POST('/steps/{id}/claim', byId(id)), 'handOver.claimed'),
    );
  if (can.release) {
    offers.set(t('handOver.release'), () =>
      send(api.POST('/steps/{id}/release', byId(id)), 'handOver.released'),
    );
  }
  for (const { id: from, name, delegate } of signers) {
    if (!delegate || !can.undelegate.includes(from)) continue;
    const label =
      delegate.id === me?.id
        ? t('handOver.handBack', { name })
        : t('handOver.takeBack', { name: delegate.name });
    offers.set(label, () =>
      send(
        api.POST('/steps/{id}/undelegate', { ...byId(id), body: { from } }),
        'handOver.isBack',
        name,
      ),
    );
  }
  if (can.delegate.length)
    offers.set(t('handOver.delegate'), async () => (dialog.value = 'delegate'));
  if (can.reassign)
    offers.set(
      signers.length ? t('handOver.reassign') : t('handOver.assign'),
      async () => (dialog.value = 'reassign'),
    );
  return offers;
});
</script>

<template>
  <div v-if="buttons.size" class="handing row" role="group" :aria-label="t('handOver.group')">
    <NButton
      v-for="[label, work] in buttons"
      :key="label"
      size="small"
      quaternary
      :disabled="action.busy && !dialog"
      @click="action.run(work)"
    >
      {{ label }}
    </NButton>
    <HandOverDialog v-if="dialog" :step="step" :how="dialog" @closed="dialog = undefined" />
  </div>
</template>

<style scoped>
.handing {
  gap: 0;
  max-width: 100%;
  margin-left: auto;
}
.n-button {
  max-width: 100%;
  height: auto;
  min-height: 28px;
  white-space: normal;
}
</style>
