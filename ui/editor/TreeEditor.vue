<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, useTemplateRef } from 'vue';
import { answer, api } from '../api/client';
import type { Api, Task } from '../api/types';
import { counted, statusWord } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLeaveGuard } from '../common/use-leave-guard';
import { DRY_RUN, usePreview } from '../common/use-preview';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useUndo } from '../projects/use-undo';
import { chordOf, KEY_HELP } from './keys';
import { indent, outdent, remove, shift } from './rearrange';
import SheetGrid from './SheetGrid.vue';
import { isBlank, toEdits } from './to-edits';
import { useEditor } from './use-editor';

const props = defineProps<{ id: string; tree: Api['Tree']; reload(): Promise<void> }>();
const action = useAction();
const confirm = useConfirm();
const message = useMessage();
const undoSaved = useUndo(props.id);
const grid = useTemplateRef('grid');
const reason = ref('');

const foreseen = (id: string): Task | undefined => changed.value.get(id);
const editor = useEditor(() => props.tree, foreseen);
const edits = computed(() => toEdits(editor.sheet));
const nameless = computed(() =>
  editor.sheet.rows.find((row) => !isBlank(row) && !editor.sheet.nameOf(row)),
);

const send = (body: Api['Edit'][], query = {}) =>
  answer(
    api.POST('/projects/{id}/edits', {
      params: { path: { id: props.id }, query },
      body: { edits: body, reason: reason.value },
    }),
  );
const preview = usePreview(
  () => (edits.value.length && !nameless.value && !action.busy ? edits.value : null),
  (asked) => send(asked, DRY_RUN),
);
const changed = computed(() => new Map(preview.data?.changed.map((task) => [task.id, task])));
const refusal = computed(() => (preview.isCurrent ? preview.problem : undefined));
const mayDiscard = useLeaveGuard(
  () => edits.value.length > 0 || !!editor.typing,
  t('editor.editsTreeArentSaved'),
);

/** What the person didn't type, but would lose or close by saving. */
async function consequences(): Promise<string[]> {
  const { sheet } = editor;
  const gone = props.tree.items
    .filter(({ id }) => !sheet.find(id))
    .map(({ name }) => t('editor.toTheTrash', { name }));
  if (!sheet.rows.some((row) => row.typed.status)) return gone;
  const along = (await send(edits.value, DRY_RUN)).changed.filter(({ id, status }) => {
    const row = sheet.find(id);
    return row?.task && !row.typed.status && row.task.status !== status;
  });
  return [...gone, ...along.map(({ name, status }) => `${name}: ${statusWord(status)}`)];
}

async function save() {
  if (!editor.commit() || !edits.value.length) return;
  if (nameless.value)
    throw new Error(t('editor.giveRowNameDelete', { number: nameless.value.number }));
  const [sending, forget] = [edits.value, editor.checkpoint()];
  const items = await consequences();
  if (
    items.length &&
    !(await confirm({
      title: t('editor.saveTheseEditsQuestion'),
      text: t('editor.theseChangeWithThem'),
      items,
      confirm: t('common.save'),
    }))
  )
    return;
  await send(sending);
  await props.reload();
  forget();
  reason.value = '';
  message.success(counted(sending.length, 'editor.savedNumberEdits'));
}

let isSaveWanted = false;
/** One that is asked for during another is made after it. */
function requestSave() {
  isSaveWanted = true;
  void action.run(async () => {
    while (isSaveWanted) {
      isSaveWanted = false;
      await save();
    }
  });
}

async function discard() {
  if (!(await mayDiscard())) return;
  editor.stopTyping();
  editor.checkpoint()();
  grid.value?.focus();
}

async function undo() {
  if (editor.typing !== null) return editor.stopTyping();
  if (editor.hasHistory) return editor.takeBack();
  const text = t('editor.nothingHereIsUnsaved', { undo: said(props.tree.undo ?? '') });
  if (
    props.tree.undo &&
    (await confirm({
      title: t('editor.undoASavedChangeQuestion'),
      text,
      confirm: t('editor.undoIt'),
    }))
  )
    await undoSaved();
}

function onKey(event: KeyboardEvent) {
  const chord = chordOf(event);
  if (chord === 'Ctrl+s') requestSave();
  else if (chord === 'Ctrl+z' && !(event.target instanceof HTMLInputElement)) {
    // Holding the key down must not run on into what is saved.
    if (editor.hasHistory || !event.repeat) void undo();
  } else return void (action.error = '');
  event.preventDefault();
}

const BUTTONS: [string, () => unknown][] = [
  [t('editor.addARow'), editor.addRow],
  [t('editor.indent'), () => editor.rearrange(indent)],
  [t('editor.outdent'), () => editor.rearrange(outdent)],
  [t('editor.up'), () => editor.rearrange((rows) => shift(rows, -1))],
  [t('editor.down'), () => editor.rearrange((rows) => shift(rows, 1))],
  [t('common.delete'), () => editor.rearrange(remove)],
  [t('common.undo'), undo],
];

function run(work: () => unknown) {
  grid.value?.focus();
  work();
}
</script>

<template>
  <div class="editor" @keydown="onKey">
    <div class="row">
      <NButton v-for="[label, work] in BUTTONS" :key="label" size="small" @click="run(work)">{{
        label
      }}</NButton>
      <span class="grow" />
      <TextField
        v-if="edits.length"
        v-model="reason"
        :label="t('editor.reason')"
        hide-label
        :placeholder="t('common.reasonOptional')"
      />
      <NButton :disabled="!editor.hasHistory" @click="discard">{{ t('common.discard') }}</NButton>
      <NButton
        type="primary"
        :disabled="!edits.length && !editor.typing"
        :loading="action.busy"
        @click="run(requestSave)"
      >
        {{ edits.length ? counted(edits.length, 'editor.saveNumberEdits') : t('common.save') }}
      </NButton>
    </div>
    <SheetGrid
      ref="grid"
      :editor="editor"
      :foreseen="foreseen"
      :refused-id="refusal?.editedId ?? refusal?.chain?.[0] ?? refusal?.taskId"
    />
    <ProblemNote :text="editor.problem || action.error || (refusal?.detail ?? '')" />
    <div class="row top small muted">
      <p class="grow">
        {{ editor.column.hint ?? t('editor.enterAddsARow') }}
      </p>
      <details>
        <summary>{{ t('editor.keys') }}</summary>
        <dl>
          <template v-for="[keys, effect] in KEY_HELP" :key="keys">
            <dt>{{ keys }}</dt>
            <dd>{{ effect }}</dd>
          </template>
        </dl>
      </details>
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
}
dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 0 var(--space-3);
}
dt {
  color: var(--text);
}
</style>
