<script setup lang="ts">
/** A task's help-desk address, and how to reach the task by mail. */
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const [action, confirm] = [useAction(), useConfirm()];
const mail = useLoad(
  () => answer(api.GET('/tasks/{id}/mail', byId(task.id))),
  () => task.code,
);

const open = () => answer(api.POST('/tasks/{id}/help-desk', byId(task.id))).then(mail.reload);
const close = () => answer(api.DELETE('/tasks/{id}/help-desk', byId(task.id))).then(mail.reload);

async function end(title: string, verb: string, work: () => Promise<void>) {
  const text = t('intake.mailRefusedNowFollow', { helpDesk: mail.data?.helpDesk });
  const question = { title, text, confirm: verb };
  if (await confirm({ ...question, destructive: true })) await action.run(work);
}
</script>

<template>
  <section
    v-if="mail.data?.mailbox && (task.can.comment || task.can.edit)"
    class="stack tight"
    :aria-label="t('intake.byMail')"
  >
    <h2>{{ t('intake.byMail') }}</h2>
    <p v-if="task.can.comment">
      <RichText message="intake.writeSubject">
        <template #link
          ><a
            :href="`mailto:${mail.data.mailbox}?subject=${encodeURIComponent(mail.data.subject)}`"
            >{{ mail.data.mailbox }}</a
          ></template
        >
        <template #subject
          ><code>{{ mail.data.subject }}</code></template
        >
      </RichText>
    </p>
    <p v-if="mail.data.helpDesk">
      <RichText message="intake.anybodyCanFileIssue">
        <template #link
          ><a :href="`mailto:${mail.data.helpDesk}`">{{ mail.data.helpDesk }}</a></template
        >
      </RichText>
    </p>
    <div v-if="task.can.edit" class="row">
      <template v-if="mail.data.helpDesk">
        <NButton
          size="tiny"
          @click="end(t('intake.renewHelpDeskAddressQuestion'), t('intake.renew'), open)"
          >{{ t('intake.renewTheAddress') }}</NButton
        >
        <NButton
          size="tiny"
          @click="end(t('intake.turnOffHelpDeskQuestion'), t('common.turnOff'), close)"
          >{{ t('intake.turnItOff') }}</NButton
        >
      </template>
      <NButton v-else size="tiny" @click="action.run(open)">{{
        t('intake.addHelpDeskAddress')
      }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
  <ProblemNote v-else :text="mail.error" />
</template>
