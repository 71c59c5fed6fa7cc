<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import { listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';

const props = defineProps<{ names: string[] }>();
const emit = defineEmits<{ changed: [] }>();
const action = useAction();

async function create() {
  try {
    for (const name of props.names) await answer(api.POST('/roles', { body: { name } }));
  } finally {
    emit('changed');
  }
}
</script>

<template>
  <div v-if="names.length" class="card stack">
    <div class="row">
      <p class="grow">
        There is no role yet for {{ listed(names.map((name) => `“${name}”`)) }}. Until there is,
        those steps are assigned as Worker.
      </p>
      <NButton size="small" :loading="action.busy" @click="action.run(create)">
        {{ names.length > 1 ? 'Create these roles' : 'Create this role' }}
      </NButton>
    </div>
    <ProblemNote :text="action.error" />
  </div>
</template>
