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
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

const [action, confirm, session] = [useAction(), useConfirm(), useSession()];
const hosts = usePages(() => answer(api.GET('/allowed-hosts')));
const adding = ref<{ host: string; isPrivate: boolean }>();

async function add() {
  if (adding.value) await answer(api.POST('/allowed-hosts', { body: adding.value }));
  await hosts.reload();
}

async function remove({ id, host }: Api['AllowedHost']) {
  const text = t('settings.actionsCallFailRunning');
  if (
    !(await confirm({
      title: t('settings.removeHostQuestion', { host }),
      text,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await action.run(() => answer(api.DELETE('/allowed-hosts/{id}', byId(id))).then(hosts.reload));
}
</script>

<template>
  <section class="card stack" :aria-label="t('settings.allowedHosts')">
    <h2>{{ t('settings.hostsActionsMayCall') }}</h2>
    <PagedList :pages="hosts">
      <template #default="{ items }">
        <div v-for="each in items" :key="each.id" class="row">
          <p class="grow">
            {{ each.host }} <span v-if="each.isPrivate" class="tag">{{ t('common.private') }}</span>
          </p>
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('settings.removeHost', { host: each.host })"
            @click="remove(each)"
          >
            {{ t('common.remove') }}
          </NButton>
        </div>
      </template>
      <template #empty>
        <p class="muted">{{ t('settings.noneYet') }}</p>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="adding = { host: '', isPrivate: false }">{{
        t('settings.allowAHost')
      }}</NButton>
    </div>
    <DialogForm
      v-if="adding"
      :title="t('settings.allowAHost')"
      :confirm="t('settings.allow')"
      :send="add"
      @closed="adding = undefined"
    >
      <TextField
        v-model="adding.host"
        :label="t('settings.host')"
        :hint="t('settings.suchApiExampleCom')"
        required
      />
      <CheckField
        v-if="session.me?.isAdmin"
        v-model="adding.isPrivate"
        :label="t('settings.privateNetworkMachine')"
      />
      <p v-else class="small muted">{{ t('settings.onlyAdministratorCanAllow') }}</p>
    </DialogForm>
  </section>
</template>
