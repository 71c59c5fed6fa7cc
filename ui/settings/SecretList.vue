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
  const text = 'Its value can’t be brought back, and actions that use it will fail.';
  if (!(await confirm({ title: `Remove ${name}?`, text, confirm: 'Remove', destructive: true })))
    return;
  await action.run(() => answer(api.DELETE('/secrets/{name}', byName(name))).then(secrets.reload));
}
</script>

<template>
  <section class="card stack" aria-label="Secrets">
    <h2>Secrets</h2>
    <PagedList :pages="secrets">
      <template #default="{ items }">
        <div v-for="{ name, hosts, setAt } in items" :key="name" class="row">
          <p class="grow">
            {{ name }}
            <span class="small muted"
              >for {{ hosts.join(', ') }} · set {{ formatInstant(setAt) }}</span
            >
          </p>
          <NButton
            size="tiny"
            quaternary
            :aria-label="`Replace ${name}`"
            @click="edit(name, hosts)"
          >
            Replace
          </NButton>
          <NButton size="tiny" quaternary :aria-label="`Remove ${name}`" @click="remove(name)">
            Remove
          </NButton>
        </div>
      </template>
      <template #empty>
        <p class="muted">None yet. Keep keys and passwords here, and out of diagrams.</p>
      </template>
    </PagedList>
    <ProblemNote :text="action.error" />
    <div><NButton @click="edit()">Add a secret</NButton></div>
    <DialogForm
      v-if="editing"
      :title="editing.isNew ? 'Add a secret' : `Replace ${editing.name}`"
      confirm="Save"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField
        v-if="editing.isNew"
        v-model="editing.name"
        label="Name"
        hint="Letters, digits and _, such as ERP_TOKEN."
        :problem="isTaken ? 'There is a secret of this name. Replace that one.' : undefined"
        shows-problem
        required
      />
      <TextField
        v-model="editing.value"
        label="Value"
        type="password"
        autocomplete="new-password"
        hint="Nobody can see it again."
        required
      />
      <TextField
        v-model="editing.hosts"
        label="Hosts that may get it"
        hint="With commas between. Each must be an allowed host too."
        required
      />
    </DialogForm>
  </section>
</template>
