<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import BoardDialog from './BoardDialog.vue';
import TalkHeader from './TalkHeader.vue';

const boards = usePages((cursor) => answer(api.GET('/boards', { params: { query: { cursor } } })));
const isAdding = ref(false);
</script>

<template>
  <div class="page narrow">
    <TalkHeader title="Boards">
      <NButton type="primary" @click="isAdding = true">New board</NButton>
    </TalkHeader>
    <PagedList :pages="boards">
      <template #default="{ items }">
        <table class="table">
          <thead>
            <tr>
              <th>Board</th>
              <th>Owner</th>
              <th>Open to</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="board in items" :key="board.id">
              <td>
                <RouterLink :to="`/talk/boards/${board.id}`">{{ board.name }}</RouterLink>
              </td>
              <td>{{ board.owner?.name }}</td>
              <td>{{ board.isOpen ? 'Everybody' : 'Its members' }}</td>
            </tr>
          </tbody>
        </table>
      </template>
      <template #empty>
        <EmptyState title="No boards">
          Add one to gather and sort notes together. Everybody on it sees each move at once.
        </EmptyState>
      </template>
    </PagedList>
    <BoardDialog v-if="isAdding" @closed="isAdding = false" />
  </div>
</template>
