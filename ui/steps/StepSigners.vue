<script setup lang="ts">
import { computed } from 'vue';
import { awayInWords } from '../account/absences';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

const props = defineProps<{ step: Api['Step'] }>();
const { me } = useSession();

const nameOf = ({ id, name }: Api['Named']) => (id === me?.id ? t('steps.you') : name);
const delegations = computed(() =>
  props.step.signers.flatMap(({ delegate, signed, ...signer }) =>
    delegate && !signed ? { signer, delegate } : [],
  ),
);
const absences = computed(() =>
  props.step.signers
    .filter(({ signed }) => !signed)
    .flatMap(({ delegate, deputy, ...signer }) => [
      signer.awayUntil && awayInWords(signer, signer.awayUntil, deputy),
      delegate?.awayUntil && awayInWords(delegate, delegate.awayUntil),
    ])
    .filter(Boolean),
);
</script>

<template>
  <p v-if="step.signers.length > 1" class="row small">
    <span class="muted">{{
      step.needs === 'all' ? t('steps.allSign') : t('steps.anyDecides')
    }}</span>
    <span
      v-for="signer in step.signers"
      :key="signer.id"
      class="tag"
      :class="{ 'status-done': signer.signed }"
    >
      {{ signer.signed ? t('steps.hasSigned', { name: signer.name }) : signer.name }}
    </span>
  </p>
  <div v-for="{ signer, delegate } in delegations" :key="signer.id" class="quote">
    <p class="small muted">
      {{ t('steps.delegated', { delegate: nameOf(delegate), signer: nameOf(signer) }) }}
    </p>
    <p v-if="delegate.comment">{{ delegate.comment }}</p>
  </div>
  <p v-for="line in absences" :key="line" class="small muted">{{ line }}</p>
  <p v-if="step.actsAs === 'claimant'" class="small muted">
    {{ t('steps.asClaimant') }}
  </p>
</template>
