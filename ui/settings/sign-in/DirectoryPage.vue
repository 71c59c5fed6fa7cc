<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref, watch } from 'vue';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import EmptyState from '../../common/EmptyState.vue';
import { counted } from '../../common/format';
import LoadState from '../../common/LoadState.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import ShortList from '../../common/ShortList.vue';
import { useAction } from '../../common/use-action';
import { useLoad } from '../../common/use-load';
import { useQuery } from '../../common/use-query';
import SearchField from '../../fields/SearchField.vue';
import { t } from '../../locales/i18n';
import SettingsHeader from '../SettingsHeader.vue';
import { said } from '../../locales/said';
import { useSession } from '../../session/store';
import NotFoundPage from '../../shell/NotFoundPage.vue';

const session = useSession();
const [action, q] = [useAction(), useQuery('q')];
const found = useLoad(
  () => answer(api.GET('/directory', { params: { query: { q: q.value } } })),
  q,
);
const chosen = ref(new Set<string>());
const result = ref<Api['DirectoryImport']>();
watch(q, () => chosen.value.clear());

const chooseAll = () => (chosen.value = new Set(found.data?.items.map(({ login }) => login)));

async function bringIn() {
  const body = { logins: [...chosen.value] };
  result.value = await answer(api.POST('/directory/import', { body }));
  chosen.value.clear();
  await found.reload();
}
</script>

<template>
  <div v-if="session.me?.isAdmin" class="page">
    <SettingsHeader :title="t('signInSettings.importFromTheDirectory')">
      <SearchField v-model="q" :label="t('signInSettings.findNameLogin')" />
      <NButton @click="chooseAll">{{ t('signInSettings.chooseAll') }}</NButton>
      <NButton
        type="primary"
        :disabled="!chosen.size"
        :loading="action.busy"
        @click="action.run(bringIn)"
      >
        {{
          chosen.size
            ? counted(chosen.size, 'signInSettings.importNumberPeople')
            : `${t('common.import')} `
        }}
      </NButton>
    </SettingsHeader>
    <ProblemNote :text="action.error" />
    <div v-if="result" class="card stack tight" role="status">
      <p>
        {{
          t('signInSettings.addedBroughtUpDate', {
            created: result.created,
            updated: result.updated,
            number: result.skipped.length,
          })
        }}
      </p>
      <ShortList :lines="result.skipped.map(({ login, reason }) => `${login}: ${said(reason)}`)" />
    </div>
    <LoadState v-slot="{ data }" :load="found">
      <p v-if="data.isCut" class="muted">{{ t('signInSettings.moreThanThese') }}</p>
      <table v-if="data.items.length" class="table">
        <thead>
          <tr>
            <th>{{ t('common.login') }}</th>
            <th>{{ t('common.name') }}</th>
            <th class="wide-only">{{ t('common.email') }}</th>
            <th>{{ t('signInSettings.inEspalier') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ login, name, email, isTied }, index) in data.items" :key="index">
            <td>
              <label><input v-model="chosen" type="checkbox" :value="login" /> {{ login }}</label>
            </td>
            <td>{{ name }}</td>
            <td class="wide-only">{{ email }}</td>
            <td>
              <span v-if="isTied" class="tag">{{ t('signInSettings.imported') }}</span>
            </td>
          </tr>
        </tbody>
      </table>
      <EmptyState v-else :title="t('signInSettings.nobodyFound')">{{
        t('signInSettings.tryAnotherSpellingCheck')
      }}</EmptyState>
    </LoadState>
  </div>
  <NotFoundPage v-else />
</template>
