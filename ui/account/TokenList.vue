<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, API, api, byId } from '../api/client';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../fields/TextField.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';

const action = useAction();
const confirm = useConfirm();
const tokens = usePages((cursor) => answer(api.GET('/tokens', { params: { query: { cursor } } })));
const name = ref('');
const created = ref<{ id: string; token: string }>();

async function create() {
  created.value = await answer(api.POST('/tokens', { body: { name: name.value } }));
  name.value = '';
  await tokens.reload();
}

async function revoke(token: { id: string; name: string }) {
  const text = t('tokens.revokeText');
  if (
    !(await confirm({
      title: t('tokens.revokeTitle', { name: token.name }),
      text,
      confirm: t('tokens.revoke'),
      destructive: true,
    }))
  )
    return;
  await answer(api.DELETE('/tokens/{id}', byId(token.id)));
  await tokens.reload();
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('tokens.title') }}</h2>
    <p class="muted">
      <RichText message="tokens.purpose"
        ><template #api
          ><a :href="`${API}/openapi.json`">{{ t('tokens.api') }}</a></template
        ></RichText
      >
    </p>
    <PagedList :pages="tokens">
      <template #default="{ items }">
        <ul class="stack">
          <li v-for="token in items" :key="token.id" class="stack tight">
            <div class="row">
              <p class="grow">
                {{ token.name }}
                <span class="small muted">{{ formatInstant(token.createdAt) }}</span>
              </p>
              <NButton
                size="tiny"
                :aria-label="t('tokens.revokeOne', { name: token.name })"
                @click="action.run(() => revoke(token))"
                >{{ t('tokens.revoke') }}</NButton
              >
            </div>
            <p v-if="created?.id === token.id" class="quote" role="status">
              {{ t('tokens.copy') }} <code>{{ created.token }}</code>
            </p>
          </li>
        </ul>
      </template>
      <template #empty
        ><p class="muted">{{ t('tokens.none') }}</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
    <form class="row" @submit.prevent="action.run(create)">
      <TextField
        v-model="name"
        class="grow"
        :label="t('tokens.name')"
        :placeholder="t('tokens.nameHint')"
        hide-label
        required
      />
      <NButton attr-type="submit">{{ t('tokens.create') }}</NButton>
    </form>
  </section>
</template>
