<script setup lang="ts">
import { reactive } from 'vue';
import { useAreas } from '../access/areas';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';

const { news } = defineProps<{ news?: Api['News'] }>();
const areas = useAreas();
const audiences = areas
  .allowing('news.publish')
  .map((id) => ({ value: id ?? '', label: id ? areas.nameOf(id) : t('talk.theWholeCompany') }));
const { title = '', text = '', lastDay = null } = news ?? {};
const draft = reactive({ title, text, lastDay });
const reach = reactive({ areaId: audiences[0]?.value ?? '', notifies: false });

const send = () =>
  news
    ? answer(api.PATCH('/news/{id}', { ...byId(news.id), body: draft }))
    : answer(api.POST('/news', { body: { ...draft, ...reach, areaId: reach.areaId || null } }));
</script>

<template>
  <DialogForm
    :title="news ? t('talk.correctTheNews') : t('talk.publishNews')"
    :confirm="news ? t('common.save') : t('common.publish')"
    :send="send"
  >
    <TextField v-model="draft.title" :label="t('common.title')" focused required />
    <TextField
      v-model="draft.text"
      :label="t('common.text')"
      :placeholder="t('common.markdown')"
      type="textarea"
      :rows="6"
      required
    />
    <div class="fields">
      <SelectField
        v-if="!news"
        v-model="reach.areaId"
        :label="t('common.for')"
        :options="audiences"
      />
      <DayField v-model="draft.lastDay" :label="t('talk.showUntilOptional')" />
    </div>
    <CheckField v-if="!news" v-model="reach.notifies" :label="t('talk.alsoTellEachReader')" />
  </DialogForm>
</template>
