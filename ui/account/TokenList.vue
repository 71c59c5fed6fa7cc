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
  const text = 'Whatever uses it stops working at once.';
  if (
    !(await confirm({
      title: `Revoke “${token.name}”?`,
      text,
      confirm: 'Revoke',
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
    <h2>API tokens</h2>
    <p class="muted">
      A token lets a script do all that you may do, through
      <a :href="`${API}/openapi.json`">the API</a>.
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
                :aria-label="`Revoke ${token.name}`"
                @click="action.run(() => revoke(token))"
                >Revoke</NButton
              >
            </div>
            <p v-if="created?.id === token.id" class="quote" role="status">
              Copy it now; it isn’t shown again: <code>{{ created.token }}</code>
            </p>
          </li>
        </ul>
      </template>
      <template #empty><p class="muted">You have no tokens.</p></template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <form class="row" @submit.prevent="action.run(create)">
      <TextField
        v-model="name"
        class="grow"
        label="Token name"
        placeholder="What is it for?"
        hide-label
        required
      />
      <NButton attr-type="submit">Create a token</NButton>
    </form>
  </section>
</template>
