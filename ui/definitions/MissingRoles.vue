<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api } from '../api/client';
import { counted, listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';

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
        {{ t('definitions.noRoleYet', { names: listed(names.map((name) => `“${name}”`)) }) }}
      </p>
      <NButton size="small" :loading="action.busy" @click="action.run(create)">
        {{ counted(names.length, 'definitions.createTheseRoles') }}
      </NButton>
    </div>
    <ProblemNote :text="action.error" />
  </div>
</template>
