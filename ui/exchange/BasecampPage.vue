<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, shallowRef } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import LinkButton from '../common/LinkButton.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import TextField from '../fields/TextField.vue';
import BasecampChoice from './BasecampChoice.vue';
import { IMPORT_STATES } from './states';

const action = useAction();
const access = reactive({ account: '', token: '', contact: '' });
const account = shallowRef<Api['BasecampAccount']>();
const earlier = usePages((cursor) =>
  answer(api.GET('/basecamp/imports', { params: { query: { cursor } } })),
);

async function connect() {
  account.value = await answer(api.POST('/basecamp/account', { body: access }));
}
</script>

<template>
  <div class="page narrow">
    <PageHeader title="Import from Basecamp">
      <NButton v-if="account" @click="account = undefined">Another account</NButton>
      <LinkButton v-else to="/import">From MS Project</LinkButton>
    </PageHeader>
    <BasecampChoice v-if="account" :account="account" :access="access" />
    <template v-else>
      <form class="stack" @submit.prevent="action.run(connect)">
        <p class="muted">
          To-do lists and to-dos become tasks; messages and comments go to their diaries. First
          allow the host 3.basecampapi.com under <RouterLink to="/settings">Settings</RouterLink>.
        </p>
        <TextField
          v-model="access.account"
          label="Account"
          required
          hint="Its number, or the address of any of its pages."
        />
        <TextField
          v-model="access.token"
          label="Access token"
          type="password"
          autocomplete="off"
          required
          hint="An OAuth token from Basecamp. It is kept encrypted, until the import ends."
        />
        <TextField
          v-model="access.contact"
          label="Your mail address"
          type="email"
          required
          hint="Basecamp asks every program that calls it for one."
        />
        <div>
          <NButton type="primary" attr-type="submit" :loading="action.busy">Connect</NButton>
        </div>
        <ProblemNote :text="action.error" />
      </form>
      <h2>Earlier imports</h2>
      <PagedList :pages="earlier">
        <template #default="{ items }">
          <table class="table">
            <tbody>
              <tr v-for="{ id, createdAt, address, state } in items" :key="id">
                <td>
                  <RouterLink :to="`/import/basecamp/${id}`">{{
                    formatInstant(createdAt)
                  }}</RouterLink>
                </td>
                <td>Account {{ address.split('/').at(-1) }}</td>
                <td class="tight">
                  <span class="tag" :class="`status-${IMPORT_STATES[state].status}`">
                    {{ IMPORT_STATES[state].word }}
                  </span>
                </td>
              </tr>
            </tbody>
          </table>
        </template>
        <template #empty><p class="muted">None yet.</p></template>
      </PagedList>
    </template>
  </div>
</template>
