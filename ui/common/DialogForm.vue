<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { useId } from 'vue';
import { t } from '../locales/i18n';
import ProblemNote from './ProblemNote.vue';
import { useAction } from './use-action';

const props = defineProps<{
  title: string;
  confirm: string;
  /** In place of “Cancel”. */
  cancel?: string;
  destructive?: boolean;
  disabled?: boolean;
  /** The dialog closes once this has worked. */
  send(): Promise<unknown>;
}>();
const emit = defineEmits<{ closed: [] }>();
const action = useAction();
const id = useId();
const submit = () => props.disabled || action.run(() => props.send().then(() => emit('closed')));
</script>

<template>
  <NModal show :mask-closable="false" @esc="emit('closed')">
    <div class="dialog card" role="dialog" aria-modal="true" :aria-labelledby="id">
      <form class="stack" @submit.prevent="submit">
        <h2 :id="id">{{ title }}</h2>
        <slot />
        <ProblemNote :text="action.error" />
        <div class="buttons row">
          <NButton @click="emit('closed')">{{ cancel ?? t('common.cancel') }}</NButton>
          <NButton
            :type="destructive ? 'error' : 'primary'"
            attr-type="submit"
            :loading="action.busy"
            :disabled="disabled"
          >
            {{ confirm }}
          </NButton>
        </div>
      </form>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  width: min(520px, 94vw);
  margin-top: 10vh;
  padding: var(--space-4) var(--space-5);
  background: var(--page);
}
h2 {
  font-size: 16px;
}
.buttons {
  justify-content: flex-end;
}
</style>
