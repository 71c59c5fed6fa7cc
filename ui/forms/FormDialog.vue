<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { onBeforeUnmount, ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import { listed } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import FileButton from '../files/FileButton.vue';
import { t } from '../locales/i18n';
import type { openEditor } from './editor';
import { readFormFile } from './read-form-file';
import type { Schema } from './stored-form';

const props = defineProps<{ title: string; schema?: Schema }>();
const emit = defineEmits<{ saved: [schema: Schema]; closed: [] }>();

const id = useId();
const action = useAction();
const confirm = useConfirm();
const container = useTemplateRef('container');
const editor = shallowRef<ReturnType<typeof openEditor>>();
const dropped = ref<string[]>([]);
let atFirst = '';

const asText = () => JSON.stringify(editor.value?.schema() ?? '');

async function open(element: HTMLElement) {
  const { openEditor } = await import('./editor').catch(() => {
    throw new Error(t('forms.editorCantLoaded'));
  });
  editor.value = openEditor(element);
  try {
    dropped.value = await editor.value.load(props.schema ?? { components: [] });
  } finally {
    atFirst = asText();
  }
}

async function loadFile([file]: File[]) {
  if (editor.value && file) dropped.value = await editor.value.load(await readFormFile(file));
}

async function cancel() {
  const question = {
    title: t('common.discardTitle'),
    text: t('forms.formStaysWasWhen'),
    confirm: t('common.discard'),
    destructive: true,
  };
  if (!atFirst || asText() === atFirst || (await confirm(question))) emit('closed');
}

watch(container, (element) => element && action.run(() => open(element)));
onBeforeUnmount(() => editor.value?.destroy());
</script>

<template>
  <NModal show :mask-closable="false" :close-on-esc="false">
    <!-- Its keys, such as undo, are not for the diagram behind it. -->
    <div class="dialog card" role="dialog" aria-modal="true" :aria-labelledby="id" @keydown.stop>
      <div class="row">
        <h2 :id="id" class="grow">{{ title }}</h2>
        <FileButton
          single
          size="medium"
          accept=".form,.json"
          :busy="!editor"
          @chosen="(files) => action.run(() => loadFile(files))"
          >{{ t('forms.loadAFile') }}</FileButton
        >
        <NButton @click="cancel">{{ t('common.cancel') }}</NButton>
        <NButton
          type="primary"
          :disabled="!editor"
          @click="editor && emit('saved', editor.schema())"
        >
          {{ t('forms.saveTheForm') }}
        </NButton>
      </div>
      <ProblemNote :text="action.error" />
      <p v-if="dropped.length" class="small muted" role="status">
        {{ t('forms.leftOutBecauseEspalier', { dropped: listed(dropped) }) }}
      </p>
      <p v-if="!editor && action.busy" class="muted" role="status">{{ t('common.loading') }}</p>
      <div ref="container" class="form-js designing box" />
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  width: min(1400px, 98vw);
  height: 96dvh;
  padding: var(--space-3);
  background: var(--page);
}
h2 {
  font-size: 16px;
}
.row > h2.grow {
  min-width: 200px;
}
.designing {
  flex: 1;
}
</style>
