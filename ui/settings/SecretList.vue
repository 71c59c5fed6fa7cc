<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const [action, confirm] = [useAction(), useConfirm()];
const secrets = usePages(() => answer(api.GET('/secrets')));
const editing = ref<{ isNew: boolean; name: string; hosts: string; value: string }>();
const byName = (name: string) => ({ params: { path: { name } } });

const isTaken = computed(() =>
  secrets.data?.items.some(({ name }) => name === editing.value?.name.trim()),
);
const edit = (name = '', hosts: string[] = []) =>
  (editing.value = { isNew: !name, name, hosts: hosts.join(', '), value: '' });

async function save() {
  if (!editing.value) return;
  const { name, hosts, value } = editing.value;
  const body = { value, hosts: hosts.split(/[\s,;]+/).filter(Boolean) };
  await answer(api.PUT('/secrets/{name}', { ...byName(name.trim()), body }));
  await secrets.reload();
}

async function remove(name: string) {
  const text = t('settings.valueCantBroughtBack');
  if (
    !(await confirm({
      title: t('settings.removeNameQuestion', { name }),
      text,
      confirm: t('common.remove'),
      destructive: true,
    }))
  )
    return;
  await action.run(() => answer(api.DELETE('/secrets/{name}', byName(name))).then(secrets.reload));
}
</script>

<template>
  <section class="card stack" :aria-label="t('settings.secrets')">
    <h2>{{ t('settings.secrets') }}</h2>
    <PagedList :pages="secrets">
      <template #default="{ items }">
        <div v-for="{ name, hosts, setAt } in items" :key="name" class="row">
          <p class="grow">
            {{ name }}
            <span class="small muted"
              >{{ t('settings.forHosts', { hosts: hosts.join(', ') }) }} ·
              {{ t('settings.setTime', { time: formatInstant(setAt) }) }}</span
            >
          </p>
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('settings.replaceName', { name })"
            @click="edit(name, hosts)"
          >
            {{ t('common.replace') }}
          </NButton>
          <NButton
            size="tiny"
            quaternary
            :aria-label="t('common.removeName', { name })"
            @click="remove(name)"
          >
            {{ t('common.remove') }}
          </NButton>
        </div>
      </template>
      <template #empty>
        <p class="muted">{{ t('settings.noneYetKeepKeysPasswordsHere') }}</p>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <div>
      <NButton @click="edit()">{{ t('settings.addASecret') }}</NButton>
    </div>
    <DialogForm
      v-if="editing"
      :title="
        editing.isNew ? t('settings.addASecret') : t('settings.replaceName', { name: editing.name })
      "
      :confirm="t('common.save')"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField
        v-if="editing.isNew"
        v-model="editing.name"
        :label="t('common.name')"
        :hint="t('settings.lettersDigitsSuchErp')"
        :problem="isTaken ? t('settings.secretName') : undefined"
        shows-problem
        required
      />
      <TextField
        v-model="editing.value"
        :label="t('common.value')"
        type="password"
        autocomplete="new-password"
        :hint="t('common.nobodyCanSeeAgain')"
        required
      />
      <TextField
        v-model="editing.hosts"
        :label="t('settings.hostsMayGet')"
        :hint="t('settings.withCommasBetween')"
        required
      />
    </DialogForm>
  </section>
</template>
