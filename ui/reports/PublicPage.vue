<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, ApiProblem } from '../api/client';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import TextField from '../fields/TextField.vue';
import ReportSheet from './ReportSheet.vue';

const { token } = defineProps<{ token: string }>();
const params = { path: { token } };
const [key, isSent, action] = [ref(''), ref(false), useAction()];
const proposal = reactive({ title: '', text: '', name: '', email: '' });

/** Null while it needs a key. */
const page = useLoad(() =>
  answer(api.POST('/public/{token}', { params, body: { key: key.value } })).catch(
    (error: unknown) => {
      if (error instanceof ApiProblem && error.problem.code === 'key_needed') return null;
      throw error;
    },
  ),
);

async function propose() {
  isSent.value = false;
  await answer(
    api.POST('/public/{token}/proposals', { params, body: { ...proposal, key: key.value } }),
  );
  Object.assign(proposal, { title: '', text: '' });
  isSent.value = true;
}
</script>

<template>
  <main class="page narrow">
    <form v-if="page.data === null" class="card stack" @submit.prevent="page.reload">
      <h1>This page needs a key</h1>
      <TextField v-model="key" label="Key" type="password" focused required />
      <ProblemNote :text="page.error" />
      <div><NButton type="primary" attr-type="submit">Open</NButton></div>
    </form>
    <LoadState v-else v-slot="{ data }" :load="page">
      <ReportSheet v-if="data" :report="data.report" />
      <form
        v-if="data?.takesProposals"
        class="card stack"
        aria-label="Proposal"
        @submit.prevent="action.run(propose)"
      >
        <h2>Make a proposal</h2>
        <TextField
          v-model="proposal.title"
          label="In short"
          :maxlength="LIMITS.issueTitleCharacters"
          required
        />
        <TextField v-model="proposal.text" label="Details (optional)" type="textarea" :rows="3" />
        <div class="fields">
          <TextField v-model="proposal.name" label="Your name" autocomplete="name" required />
          <TextField
            v-model="proposal.email"
            label="Your mail address"
            type="email"
            autocomplete="email"
            required
          />
        </div>
        <ProblemNote :text="action.error" />
        <div class="row">
          <NButton type="primary" attr-type="submit" :loading="action.busy">Send</NButton>
          <p role="status">{{ isSent ? 'Thank you. The team has your proposal.' : '' }}</p>
        </div>
      </form>
    </LoadState>
  </main>
</template>

<style scoped>
main {
  margin: 0 auto;
}
</style>
