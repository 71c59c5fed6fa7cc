<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, API, api } from '../api/client';
import { counted } from '../common/format';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import SelectField from '../fields/SelectField.vue';
import FileButton from '../files/FileButton.vue';
import { language, t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import { languages, speakAnew } from '../locales/language';
import { useSession } from '../session/store';
import NotFoundPage from '../shell/NotFoundPage.vue';
import ImportDialog from './ImportDialog.vue';
import LabelList from './LabelList.vue';
import LanguageDialog from './LanguageDialog.vue';

const session = useSession();
const code = useQuery('language', language.value);
const params = () => ({ path: { code: code.value } });
const chosen = computed(() => languages.value.find((each) => each.code === code.value));
const options = computed(() =>
  languages.value.map(({ code: value, name }) => ({ value, label: name })),
);
const labels = useLoad(async () => {
  const asked = params();
  const { items } = await answer(api.GET('/languages/{code}/labels', { params: asked }));
  return { ...asked.path, items };
}, code);

const [action, confirm] = [useAction(), useConfirm()];
const [isAdding, file] = [ref(false), ref<File>()];

/** The page itself shows a change at once. If it can't, the next one that opens will. */
const follow = () => speakAnew(session.me?.language ?? 'auto').catch(() => {});

const reload = () => Promise.all([labels.reload(), follow()]);

async function added(newCode: string) {
  await follow();
  code.value = newCode;
}

async function remove(name: string) {
  await labels.reload();
  const count = labels.data?.items.filter(({ isChanged }) => isChanged).length ?? 0;
  const question = {
    title: t('languages.removeTitle', { name }),
    text: counted(count, 'languages.removeText'),
  };
  if (!(await confirm({ ...question, confirm: t('common.remove'), destructive: true }))) return;
  await answer(api.DELETE('/languages/{code}', { params: params() }));
  await session.restore();
  await added('en');
}
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page">
    <SettingsHeader :title="t('languages.title')">
      <NButton type="primary" @click="isAdding = true">{{ t('languages.add') }}</NButton>
    </SettingsHeader>
    <p class="muted">{{ t('languages.intro') }}</p>
    <div class="tools row">
      <SelectField v-model="code" :label="t('languages.language')" :options="options" />
      <template v-if="chosen">
        <NButton size="small" tag="a" :href="`${API}/languages/${chosen.code}/labels.tsv`" download>
          {{ t('languages.export') }}
        </NButton>
        <FileButton single @chosen="file = $event[0]">{{ t('languages.import') }}</FileButton>
        <NButton
          v-if="!chosen.isShipped"
          size="small"
          @click="action.run(() => remove(chosen?.name ?? ''))"
        >
          {{ t('languages.remove') }}
        </NButton>
      </template>
    </div>
    <ProblemNote :text="action.error" />
    <LoadState v-slot="{ data }" :load="labels">
      <LabelList :key="data.code" :code="data.code" :labels="data.items" @changed="follow" />
    </LoadState>
    <LanguageDialog v-if="isAdding" @added="added" @closed="isAdding = false" />
    <ImportDialog
      v-if="file && chosen"
      :file="file"
      :language="chosen"
      @imported="reload"
      @closed="file = undefined"
    />
  </div>
  <NotFoundPage v-else />
</template>

<style scoped>
.tools {
  align-items: flex-end;
}
</style>
