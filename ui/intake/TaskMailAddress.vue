<script setup lang="ts">
/** A task's help-desk address, and how to reach the task by mail. */
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const [action, confirm] = [useAction(), useConfirm()];
const mail = useLoad(
  () => answer(api.GET('/tasks/{id}/mail', byId(task.id))),
  () => task.code,
);

const open = () => answer(api.POST('/tasks/{id}/help-desk', byId(task.id))).then(mail.reload);
const close = () => answer(api.DELETE('/tasks/{id}/help-desk', byId(task.id))).then(mail.reload);

async function end(verb: string, work: () => Promise<void>) {
  const text = `Mail to ${mail.data?.helpDesk} will be refused from now on, follow-ups too.`;
  const question = { title: `${verb} the help-desk address?`, text, confirm: verb };
  if (await confirm({ ...question, destructive: true })) await action.run(work);
}
</script>

<template>
  <section
    v-if="mail.data?.mailbox && (task.can.comment || task.can.edit)"
    class="stack tight"
    aria-label="By mail"
  >
    <h2>By mail</h2>
    <p v-if="task.can.comment">
      Write to
      <a :href="`mailto:${mail.data.mailbox}?subject=${encodeURIComponent(mail.data.subject)}`">{{
        mail.data.mailbox
      }}</a>
      with the subject <code>{{ mail.data.subject }}</code>
    </p>
    <p v-if="mail.data.helpDesk">
      Anybody can file an issue by writing to
      <a :href="`mailto:${mail.data.helpDesk}`">{{ mail.data.helpDesk }}</a>
    </p>
    <div v-if="task.can.edit" class="row">
      <template v-if="mail.data.helpDesk">
        <NButton size="tiny" @click="end('Renew', open)">Renew the address</NButton>
        <NButton size="tiny" @click="end('Turn off', close)">Turn it off</NButton>
      </template>
      <NButton v-else size="tiny" @click="action.run(open)">Add a help-desk address</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
  <ProblemNote v-else :text="mail.error" />
</template>
