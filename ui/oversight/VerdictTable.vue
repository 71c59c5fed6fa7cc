<script setup lang="ts">
import type { Api } from '../api/types';
import YesOrNo from './YesOrNo.vue';

defineProps<{ title: string; verdicts: Api['Verdict'][] }>();

const HOW = { local: 'by an assignment', global: 'in the area', system: 'as a system role' };
const either = (people: Api['Named'][]) =>
  new Intl.ListFormat('en', { type: 'disjunction' }).format(people.map(({ name }) => name));
</script>

<template>
  <section class="stack tight">
    <h2>{{ title }}</h2>
    <table class="table">
      <thead>
        <tr>
          <th class="permission">Permission</th>
          <th class="answer">Held</th>
          <th>Why</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="verdict in verdicts" :key="verdict.permission">
          <td>{{ verdict.words }}</td>
          <td><YesOrNo :yes="verdict.allowed" /></td>
          <td>
            <p v-if="!verdict.nearMisses.length">{{ verdict.reason }}</p>
            <p v-for="text in verdict.nearMisses" :key="text">{{ text }}</p>
            <details v-if="verdict.remedies.length" class="small">
              <summary>Roles that would give it</summary>
              <ul>
                <li v-for="{ role, kind, givers } in verdict.remedies" :key="`${kind} ${role}`">
                  “{{ role }}”, {{ HOW[kind] }}. Ask {{ either(givers) || 'an administrator' }}.
                </li>
              </ul>
            </details>
            <p v-else-if="!verdict.allowed" class="small muted">
              No role here has it yet. Whoever edits roles can add it to one.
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
