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
import { language, t } from '../locales/i18n';
import ReportSheet from './ReportSheet.vue';

const { token } = defineProps<{ token: string }>();
const params = { path: { token } };
const [key, isSent, action] = [ref(''), ref(false), useAction()];
const proposal = reactive({ title: '', text: '', name: '', email: '' });

/** Null while it needs a key. */
const page = useLoad(() =>
  answer(
    api.POST('/public/{token}', { params, body: { key: key.value, language: language.value } }),
  ).catch((error: unknown) => {
    if (error instanceof ApiProblem && error.problem.code === 'key_needed') return null;
    throw error;
  }),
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
      <h1>{{ t('reports.pageNeedsKey') }}</h1>
      <TextField v-model="key" :label="t('common.key')" type="password" focused required />
      <ProblemNote :text="page.error" />
      <div>
        <NButton type="primary" attr-type="submit">{{ t('common.open') }}</NButton>
      </div>
    </form>
    <LoadState v-else v-slot="{ data }" :load="page">
      <ReportSheet v-if="data" :report="data.report" />
      <form
        v-if="data?.takesProposals"
        class="card stack"
        :aria-label="t('reports.proposal')"
        @submit.prevent="action.run(propose)"
      >
        <h2>{{ t('reports.makeAProposal') }}</h2>
        <TextField
          v-model="proposal.title"
          :label="t('reports.inShort')"
          :maxlength="LIMITS.issueTitleCharacters"
          required
        />
        <TextField
          v-model="proposal.text"
          :label="t('reports.detailsOptional')"
          type="textarea"
          :rows="3"
        />
        <div class="fields">
          <TextField
            v-model="proposal.name"
            :label="t('reports.yourName')"
            autocomplete="name"
            required
          />
          <TextField
            v-model="proposal.email"
            :label="t('reports.yourMailAddress')"
            type="email"
            autocomplete="email"
            required
          />
        </div>
        <ProblemNote :text="action.error" />
        <div class="row">
          <NButton type="primary" attr-type="submit" :loading="action.busy">{{
            t('common.send')
          }}</NButton>
          <p role="status">{{ isSent ? t('reports.thankYou') : '' }}</p>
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
