<script setup lang="ts">
import { answer, api, byId } from '../api/client';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';
import InstanceView from './InstanceView.vue';

const props = defineProps<{ id: string }>();
const inspection = useLoad(() => answer(api.GET('/processes/{id}/tokens', byId(props.id))));
onProjectChange(inspection.reload, () => inspection.data?.projectId);
</script>

<template>
  <div class="page wide">
    <LoadState v-slot="{ data }" :load="inspection">
      <InstanceView :id="id" :key="data.projectId" :inspection="data" />
    </LoadState>
  </div>
</template>

<style scoped>
.wide {
  max-width: 1500px;
}
</style>
