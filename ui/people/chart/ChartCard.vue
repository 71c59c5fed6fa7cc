<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useTemplateRef, watchPostEffect } from 'vue';
import { counted } from '../../common/format';
import { t } from '../../locales/i18n';
import PersonAvatar from '../PersonAvatar.vue';
import type { Branch } from './tree';

const props = defineProps<{ branch: Branch; isOpen: boolean; isFound: boolean; head?: string }>();
const emit = defineEmits<{ toggled: [] }>();
const card = useTemplateRef('card');
watchPostEffect(() => props.isFound && card.value?.scrollIntoView({ block: 'center' }));
</script>

<template>
  <div ref="card" class="entry box row" :class="{ found: isFound }" :aria-current="isFound">
    <template v-if="branch.entry">
      <PersonAvatar :person="branch.entry" :size="32" />
      <div class="grow">
        <RouterLink :to="`/people/${branch.id}`">{{ branch.name }}</RouterLink>
        <p class="small muted">
          {{
            branch.entry.kind === 'person'
              ? branch.entry.jobTitle
              : head && t('people.ledByHead', { head })
          }}
        </p>
      </div>
    </template>
    <p v-else class="grow muted">{{ branch.name }}</p>
    <NButton
      v-if="branch.children.length"
      size="tiny"
      :aria-label="
        counted(branch.headcount, 'people.numberPeopleUnderBranch', { branch: branch.name })
      "
      :aria-expanded="isOpen"
      @click="emit('toggled')"
    >
      {{ counted(branch.headcount, 'people.numberPeople') }} {{ isOpen ? '▾' : '▸' }}
    </NButton>
  </div>
</template>

<style scoped>
.entry {
  max-width: 420px;
  min-height: 52px;
  padding: var(--space-1) var(--space-2);
  overflow-wrap: anywhere;
}
.entry:has(button) {
  background: var(--raised);
}
.found {
  outline: 2px solid var(--accent);
}
</style>
