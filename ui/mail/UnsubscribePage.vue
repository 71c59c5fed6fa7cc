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
const named = (tasks: string[]) => listed(tasks.map(quoted)) || 'this task';
</script>

<template>
  <DoorFrame title="Unsubscribe">
    <LoadState v-slot="{ data }" :load="choices">
      <p v-if="ended === 'tasks'" role="status">
        You no longer follow {{ named(data.tasks) }}. Steps that wait for you are still mailed.
      </p>
      <p v-else-if="ended || data.isOff" role="status">
        Espalier mails {{ data.person }} no more notifications. They are still in the inbox.
      </p>
      <template v-else>
        <p>This link is for {{ data.person }}. Nothing has changed yet.</p>
        <div v-if="data.canStopFollowing" class="stack tight">
          <NButton type="primary" :disabled="action.busy" @click="end('tasks')">
            Stop following
          </NButton>
          <p class="small muted">
            Ends the subscription to {{ named(data.tasks) }}, in the inbox too.
          </p>
        </div>
        <div class="stack tight">
          <NButton
            :type="data.canStopFollowing ? 'default' : 'primary'"
            :disabled="action.busy"
            @click="end('all')"
          >
            Turn off all notification mail
          </NButton>
          <p class="small muted">Also for steps that wait for you. The inbox goes on.</p>
        </div>
        <ProblemNote :text="action.error" />
      </template>
    </LoadState>
    <p class="small"><RouterLink to="/inbox/settings">Choose what is mailed</RouterLink></p>
  </DoorFrame>
</template>
