<script setup lang="ts">
import LinkButton from '../../common/LinkButton.vue';
import PageHeader from '../../common/PageHeader.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useSession } from '../../session/store';
import NotFoundPage from '../../shell/NotFoundPage.vue';
import { useIssueSettings } from '../store';
import IssueTypeList from './IssueTypeList.vue';
import StatusList from './StatusList.vue';

const [session, settings] = [useSession(), useIssueSettings()];
</script>

<template>
  <div v-if="session.can('settings.manage')" class="page narrow">
    <PageHeader title="Settings for issues">
      <LinkButton to="/settings">All settings</LinkButton>
    </PageHeader>
    <ProblemNote :text="settings.error" />
    <StatusList />
    <IssueTypeList />
  </div>
  <NotFoundPage v-else />
</template>
