<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRoute } from 'vue-router';
import { answer, api } from '../api/client';
import { listed, quoted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import DoorFrame from '../session/DoorFrame.vue';

const [route, action] = [useRoute(), useAction()];
const path = { secret: /^#([\w-][\w.-]*)/.exec(route.hash)?.[1] ?? 'none' };
const choices = useLoad(() =>
  answer(api.GET('/unsubscribe/{secret}/choices', { params: { path } })),
);
const ended = ref<'tasks' | 'all'>();

const end = (from: 'tasks' | 'all') =>
  action.run(async () => {
    await answer(api.POST('/unsubscribe/{secret}', { params: { path, query: { from } } }));
    ended.value = from;
  });
const named = (tasks: string[]) => listed(tasks.map(quoted)) || t('mail.thisTask');
</script>

<template>
  <DoorFrame :title="t('common.unsubscribe')">
    <LoadState v-slot="{ data }" :load="choices">
      <p v-if="ended === 'tasks'" role="status">
        {{ t('mail.youNoLongerFollow', { tasks: named(data.tasks) }) }}
      </p>
      <p v-else-if="ended || data.isOff" role="status">
        {{ t('mail.espalierMailsNoMore', { person: data.person }) }}
      </p>
      <template v-else>
        <p>{{ t('mail.thisLinkIsFor', { person: data.person }) }}</p>
        <div v-if="data.canStopFollowing" class="stack tight">
          <NButton type="primary" :disabled="action.busy" @click="end('tasks')">
            {{ t('common.stopFollowing') }}
          </NButton>
          <p class="small muted">
            {{ t('mail.endsSubscriptionInboxToo', { tasks: named(data.tasks) }) }}
          </p>
        </div>
        <div class="stack tight">
          <NButton
            :type="data.canStopFollowing ? 'default' : 'primary'"
            :disabled="action.busy"
            @click="end('all')"
          >
            {{ t('mail.turnOffAllNotification') }}
          </NButton>
          <p class="small muted">{{ t('mail.alsoStepsWait') }}</p>
        </div>
        <ProblemNote :text="action.error" />
      </template>
    </LoadState>
    <p class="small">
      <RouterLink to="/inbox/settings">{{ t('mail.chooseWhatIsMailed') }}</RouterLink>
    </p>
  </DoorFrame>
</template>
