<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useLive } from '../live/store';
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
    ? [`${counted(otherAssignments, 'assignment')} of theirs in your own projects`]
    : [];
  const isSure = await confirm({
    title: 'Remove the sample company?',
    text: 'These go for good. The definitions, and your own projects and people, stay.',
    items: [...others, ...people, ...projects],
    confirm: 'Remove',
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
    aria-label="Sample company"
  >
    <div class="row">
      <p class="grow">
        <strong>This is a sample company.</strong> To see a rewind, open “Sample: oak reception
        desk”, and press <em>Send back</em> on its inspection.
      </p>
      <NButton size="small" @click="action.run(remove)">Remove the sample</NButton>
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
