<script setup lang="ts">
/** Shows what the store has to ask. A screen that changes issues has one. */
import { onScopeDispose } from 'vue';
import { useIssues } from '../store';
import AssignmentOffer from './AssignmentOffer.vue';
import FileDialog from './FileDialog.vue';
import IssueForm from './IssueForm.vue';
import LogTimeDialog from './LogTimeDialog.vue';
import MergeDialog from './MergeDialog.vue';
import PlaceDialog from './PlaceDialog.vue';
import PromoteDialog from './PromoteDialog.vue';

const store = useIssues();
const close = () => (store.dialog = undefined);
onScopeDispose(() => {
  store.lacking?.settle(false);
  store.justClosed = [];
  close();
});
</script>

<template>
  <template v-for="{ name, issues } in store.dialog ? [store.dialog] : []" :key="name">
    <LogTimeDialog v-if="name === 'log'" :issues="issues" @closed="close" />
    <MergeDialog v-else-if="name === 'merge'" :issues="issues" @closed="close" />
    <PlaceDialog
      v-else-if="name === 'move' || name === 'assign'"
      :issues="issues"
      :is-move="name === 'move'"
      @closed="close"
    />
    <template v-else-if="issues[0]">
      <IssueForm v-if="name === 'edit'" :issue="issues[0]" @closed="close" />
      <PromoteDialog v-if="name === 'promote'" :issue="issues[0]" @closed="close" />
      <FileDialog v-if="name === 'file'" :issue="issues[0]" @closed="close" />
    </template>
  </template>
  <LogTimeDialog
    v-if="store.justClosed.length && !store.dialog"
    :issues="store.justClosed"
    is-offer
    @closed="store.justClosed = []"
  />
  <AssignmentOffer v-if="store.lacking" v-bind="store.lacking" />
</template>
