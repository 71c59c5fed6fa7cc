<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { useAreas } from '../access/areas';
import { answer, api } from '../api/client';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import PickField from '../fields/PickField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { said } from '../locales/said';
import { useSession } from '../session/store';
import PersonField from './PersonField.vue';
import VerdictTable from './VerdictTable.vue';
import YesOrNo from './YesOrNo.vue';

const [router, session, areas] = [useRouter(), useSession(), useAreas()];
const [person, task, area] = [useQuery('person'), useQuery('task'), useQuery('area')];
const query = computed(() => ({
  person: person.value || undefined,
  task: task.value || undefined,
  area: area.value || undefined,
}));
const why = useLoad(() => answer(api.GET('/why', { params: { query: query.value } })), query);

const askAbout = (place: { task?: string; area?: string }) =>
  router.replace({ query: { person: query.value.person, ...place } });

async function findTasks(q: string) {
  const { items } = await answer(api.GET('/tasks', { params: { query: { q, limit: 30 } } }));
  return items.map(({ id, code, name }) => ({ value: id, label: `${code} ${name}` }));
}

const areaOptions = computed(() =>
  [null, ...areas.all.map(({ id }) => id)].map((id) => ({
    value: id ?? '',
    label: areas.nameOf(id),
  })),
);
const groups = computed(() => {
  const { task: about, area: within, permissions = [] } = why.data ?? {};
  const area = within?.name;
  const [onTasks, inArea] = area
    ? [t('oversight.onEveryTaskIn', { area }), t('oversight.projectsPeopleRoles', { area })]
    : areas.exist
      ? [t('oversight.everyTaskOutsideAny'), t('oversight.projectsPeopleRolesOutside')]
      : [t('oversight.everyTaskCompany'), t('oversight.projectsPeopleRolesCompany')];
  return Object.entries({
    task: about ? t('oversight.onThisTask') : onTasks,
    area: inArea,
    company: t('oversight.forTheWholeCompany'),
  }).map(([reach, title]) => ({
    title,
    verdicts: permissions.filter((each) => each.reach === reach),
  }));
});
</script>

<template>
  <div class="page">
    <PageHeader :title="t('oversight.whoMayDoWhat')" />
    <div class="fields bottom">
      <PersonField
        v-if="person || why.data?.mayAskAboutOthers"
        v-model="person"
        :known="why.data?.person"
        :placeholder="session.me?.name ?? ''"
      />
      <PickField
        :key="why.data ? 'named' : 'loading'"
        :model-value="task ? [task] : []"
        :label="t('common.task')"
        :find="findTasks"
        :known="[{ value: task, label: why.data?.task?.name ?? t('common.theChosenTask') }]"
        :placeholder="t('common.typeNameCode')"
        show-label
        single
        clearable
        @update:model-value="askAbout({ task: $event[0] })"
      />
      <SelectField
        v-if="areas.exist && !task"
        :model-value="area"
        :label="t('oversight.orAnArea')"
        :options="areaOptions"
        @update:model-value="askAbout({ area: $event || undefined })"
      />
    </div>
    <LoadState v-slot="{ data }" :load="why">
      <!-- The last answer must not pass for the answer to a refused question. -->
      <template v-if="!why.error">
        <p v-if="data.task">
          <RichText message="oversight.whatMayDoOn"
            ><template #person>{{ data.person.name }}</template
            ><template #link
              ><RouterLink :to="`/tasks/${data.task.id}`">{{
                data.task.name
              }}</RouterLink></template
            ></RichText
          >
        </p>
        <p v-else>{{ t('oversight.whatMayDo', { person: data.person.name }) }}:</p>
        <p v-for="text in data.obstacles" :key="text" class="card obstacle">{{ text }}</p>
        <section
          v-if="data.step"
          class="card stack tight"
          :aria-label="t('oversight.thisOpenStep')"
        >
          <h2 class="row">
            {{ t('oversight.mayPressOpenStep') }} <YesOrNo :yes="data.step.allowed" />
          </h2>
          <p>{{ said(data.step.reason) }}</p>
        </section>
        <VerdictTable v-for="group in groups" :key="group.title" v-bind="group" />
      </template>
    </LoadState>
  </div>
</template>

<style scoped>
.obstacle {
  background: var(--failed-tint);
  color: var(--failed);
}
</style>
