<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { useSession } from '../session/store';

const props = defineProps<{ step: Api['Step'] }>();
const { me } = useSession();

const nameOf = ({ id, name }: Api['Named']) => (id === me?.id ? 'you' : name);
const delegations = computed(() =>
  props.step.signers.flatMap(({ delegate, signed, ...signer }) =>
    delegate && !signed ? { signer, delegate } : [],
  ),
);
</script>

<template>
  <p v-if="step.signers.length > 1" class="row small">
    <span class="muted">{{
      step.needs === 'all' ? 'Everybody signs:' : 'Any one of these decides:'
    }}</span>
    <span
      v-for="signer in step.signers"
      :key="signer.id"
      class="tag"
      :class="{ 'status-done': signer.signed }"
    >
      {{ signer.name }}{{ signer.signed ? ' has signed' : '' }}
    </span>
  </p>
  <div v-for="{ signer, delegate } in delegations" :key="signer.id" class="quote">
    <p class="small muted">
      {{ `Delegated to ${nameOf(delegate)}, to press for ${nameOf(signer)}` }}
    </p>
    <p v-if="delegate.comment">{{ delegate.comment }}</p>
  </div>
  <p v-if="step.actsAs === 'claimant'" class="small muted">
    Nobody is assigned. Claiming it or pressing a button makes it yours.
  </p>
</template>
