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
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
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
    <PageHeader :title="t('exchange.importFromBasecamp')">
      <NButton v-if="account" @click="account = undefined">{{
        t('exchange.anotherAccount')
      }}</NButton>
      <LinkButton v-else to="/import">{{ t('exchange.fromMsProject') }}</LinkButton>
    </PageHeader>
    <BasecampChoice v-if="account" :account="account" :access="access" />
    <template v-else>
      <form class="stack" @submit.prevent="action.run(connect)">
        <p class="muted">
          <RichText message="exchange.doListsDosBecome">
            <template #link
              ><RouterLink to="/settings">{{ t('common.settings') }}</RouterLink></template
            >
          </RichText>
        </p>
        <TextField
          v-model="access.account"
          :label="t('common.account')"
          required
          :hint="t('exchange.numberAddressAnyPages')"
        />
        <TextField
          v-model="access.token"
          :label="t('exchange.accessToken')"
          type="password"
          autocomplete="off"
          required
          :hint="t('exchange.oAuthTokenBasecamp')"
        />
        <TextField
          v-model="access.contact"
          :label="t('exchange.yourMailAddress')"
          type="email"
          required
          :hint="t('exchange.basecampAsksEveryProgram')"
        />
        <div>
          <NButton type="primary" attr-type="submit" :loading="action.busy">{{
            t('exchange.connect')
          }}</NButton>
        </div>
        <ProblemNote :text="action.error" />
      </form>
      <h2>{{ t('exchange.earlierImports') }}</h2>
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
                <td>{{ t('exchange.accountAddress', { address: address.split('/').at(-1) }) }}</td>
                <td class="tight">
                  <span class="tag" :class="`status-${IMPORT_STATES[state].status}`">
                    {{ IMPORT_STATES[state].word }}
                  </span>
                </td>
              </tr>
            </tbody>
          </table>
        </template>
        <template #empty
          ><p class="muted">{{ t('common.noneYet') }}</p></template
        >
      </PagedList>
    </template>
  </div>
</template>
