<script setup lang="ts">
/** The forms on a task or a resource. They are read again whenever `holder` is. */
import { computed, reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import FilledForm from './FilledForm.vue';

const props = defineProps<{ resource: 'tasks' | 'people'; holder: { id: string } }>();
const forms = useLoad(
  () => answer(api.GET(`/${props.resource}/{id}/forms`, byId(props.holder.id))),
  () => props.holder,
);

/** One that is being filled in stays, even if its condition no longer holds. */
const open = reactive(new Map<string, Api['FilledForm']>());
const shown = computed(() => {
  const items = forms.data?.items ?? [];
  const gone = [...open.values()].filter(({ id }) => !items.some((each) => each.id === id));
  return [...items, ...gone.map((each) => ({ ...each, applies: false, canEdit: false }))];
});

const save = (formId: string, body: { values: Api['FilledForm']['values'] }) =>
  answer(
    api.PATCH(`/${props.resource}/{id}/forms/{formId}`, {
      params: { path: { id: props.holder.id, formId } },
      body,
    }),
  ).finally(forms.reload);
</script>

<template>
  <ProblemNote :text="forms.error" />
  <FilledForm
    v-for="form in shown"
    :key="form.id"
    :form="form"
    :opened="open.get(form.id)"
    :save="save.bind(null, form.id)"
    @update:opened="$event ? open.set(form.id, $event) : open.delete(form.id)"
  />
</template>
