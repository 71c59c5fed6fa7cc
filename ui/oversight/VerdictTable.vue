<script setup lang="ts">
import type { Api } from '../api/types';
import { language, t } from '../locales/i18n';
import { said, shipped } from '../locales/said';
import YesOrNo from './YesOrNo.vue';

defineProps<{ title: string; verdicts: Api['Verdict'][] }>();

const HOW = {
  local: t('oversight.byAnAssignment'),
  global: t('oversight.inTheArea'),
  system: t('oversight.asASystemRole'),
};
const either = (people: Api['Named'][]) =>
  new Intl.ListFormat(language.value, { type: 'disjunction' }).format(
    people.map(({ name }) => name),
  );
</script>

<template>
  <section class="stack tight">
    <h2>{{ title }}</h2>
    <table class="table">
      <thead>
        <tr>
          <th class="permission">{{ t('oversight.permission') }}</th>
          <th class="answer">{{ t('oversight.held') }}</th>
          <th>{{ t('common.why') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="verdict in verdicts" :key="verdict.permission">
          <td>{{ shipped(verdict.words) }}</td>
          <td><YesOrNo :yes="verdict.allowed" /></td>
          <td>
            <p v-if="!verdict.nearMisses.length">{{ said(verdict.reason) }}</p>
            <p v-for="text in verdict.nearMisses" :key="text">{{ said(text) }}</p>
            <details v-if="verdict.remedies.length" class="small">
              <summary>{{ t('oversight.rolesWouldGive') }}</summary>
              <ul>
                <li v-for="{ role, kind, givers } in verdict.remedies" :key="`${kind} ${role}`">
                  {{
                    t('oversight.roleKind', {
                      role: shipped(role),
                      kind: HOW[kind],
                      givers: either(givers) || t('oversight.anAdministrator'),
                    })
                  }}
                </li>
              </ul>
            </details>
            <p v-else-if="!verdict.allowed" class="small muted">
              {{ t('oversight.noRoleHereYet') }}
            </p>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
td {
  vertical-align: top;
}
.permission {
  width: 24%;
}
.answer {
  width: 60px;
}
summary {
  color: var(--muted);
  font-weight: 400;
}
</style>
