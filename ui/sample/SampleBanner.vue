<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { useSession } from '../session/store';

const session = useSession();
const live = useLive();
const confirm = useConfirm();
const action = useAction();
const sample = useLoad(async () =>
  session.can('people.manage') ? answer(api.GET('/sample')) : null,
);

async function remove() {
  const { projects, people, otherAssignments } = await answer(api.GET('/sample'));
  const others = otherAssignments
    ? [counted(otherAssignments, 'sample.assignmentsTheirsOwnProjects')]
    : [];
  const isSure = await confirm({
    title: t('sample.removeTheSampleCompanyQuestion'),
    text: t('sample.theseGoForGood'),
    items: [...others, ...people, ...projects],
    confirm: t('common.remove'),
    destructive: true,
  });
  if (!isSure) return;
  await answer(api.DELETE('/sample'));
  await sample.reload();
  live.announce(null);
}
</script>

<template>
  <section
    v-if="sample.data?.projects.length"
    class="banner card stack"
    :aria-label="t('sample.sampleCompany')"
  >
    <div class="row">
      <p class="grow">
        <RichText message="sample.seeRewindOpenSample">
          <template #term
            ><strong>{{ t('sample.thisIsASampleCompany') }}</strong></template
          >
          <template #term2
            ><em>{{ t('sample.sendBack') }}</em></template
          >
        </RichText>
      </p>
      <NButton size="small" @click="action.run(remove)">{{ t('sample.removeTheSample') }}</NButton>
    </div>
    <ProblemNote :text="action.error" />
  </section>
</template>

<style scoped>
.banner {
  background: var(--raised);
}
.row > .grow {
  min-width: 240px;
}
</style>
