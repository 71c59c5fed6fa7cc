<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';
import { useSession } from '../session/store';

const [action, confirm, session] = [useAction(), useConfirm(), useSession()];
const hosts = usePages(() => answer(api.GET('/allowed-hosts')));
const adding = ref<{ host: string; isPrivate: boolean }>();

async function add() {
  if (adding.value) await answer(api.POST('/allowed-hosts', { body: adding.value }));
  await hosts.reload();
}

async function remove({ id, host }: Api['AllowedHost']) {
  const text = 'Actions that call it will fail, in running projects too.';
  if (!(await confirm({ title: `Remove ${host}?`, text, confirm: 'Remove', destructive: true })))
    return;
  await action.run(() => answer(api.DELETE('/allowed-hosts/{id}', byId(id))).then(hosts.reload));
}
</script>

<template>
  <section class="card stack" aria-label="Allowed hosts">
    <h2>Hosts that actions may call</h2>
    <PagedList :pages="hosts">
      <template #default="{ items }">
        <div v-for="each in items" :key="each.id" class="row">
          <p class="grow">{{ each.host }} <span v-if="each.isPrivate" class="tag">Private</span></p>
          <NButton size="tiny" quaternary :aria-label="`Remove ${each.host}`" @click="remove(each)">
            Remove
          </NButton>
        </div>
      </template>
      <template #empty>
        <p class="muted">None yet. A process can call a web service once its host is here.</p>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <div><NButton @click="adding = { host: '', isPrivate: false }">Allow a host</NButton></div>
    <DialogForm
      v-if="adding"
      title="Allow a host"
      confirm="Allow"
      :send="add"
      @closed="adding = undefined"
    >
      <TextField
        v-model="adding.host"
        label="Host"
        hint="Such as api.example.com, erp.example.com:8443 or *.example.com."
        required
      />
      <CheckField
        v-if="session.me?.isAdmin"
        v-model="adding.isPrivate"
        label="It is on a private network, or on this machine"
      />
      <p v-else class="small muted">Only an administrator can allow a host on a private network.</p>
    </DialogForm>
  </section>
</template>
