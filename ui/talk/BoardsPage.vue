<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import ExportButton from '../export/ExportButton.vue';
import { t } from '../locales/i18n';
import BoardDialog from './BoardDialog.vue';
import TalkHeader from './TalkHeader.vue';

const boards = usePages((cursor) => answer(api.GET('/boards', { params: { query: { cursor } } })));
const isAdding = ref(false);
</script>

<template>
  <div class="page narrow">
    <TalkHeader :title="t('common.boards')">
      <ExportButton list="boards" size="medium" />
      <NButton type="primary" @click="isAdding = true">{{ t('talk.newBoard') }}</NButton>
    </TalkHeader>
    <PagedList :pages="boards">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>{{ t('talk.board') }}</th>
              <th>{{ t('talk.owner') }}</th>
              <th>{{ t('talk.openTo') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="board in items" :key="board.id">
              <td>
                <RouterLink :to="`/talk/boards/${board.id}`">{{ board.name }}</RouterLink>
              </td>
              <td>{{ board.owner?.name }}</td>
              <td>{{ board.isOpen ? t('common.everybody') : t('talk.itsMembers') }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState :title="t('talk.noBoards')">
          {{ t('talk.addOneGatherSort') }}
        </EmptyState>
      </template>
    </PagedList>
    <BoardDialog v-if="isAdding" @closed="isAdding = false" />
  </div>
</template>
