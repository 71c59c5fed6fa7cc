<script setup lang="ts">
import type { Element } from 'bpmn-js/lib/model/Types';
import type Modeler from 'bpmn-js/lib/Modeler';

defineProps<{ modeler: Modeler; element: Element; revision: number }>();
</script>

<template>
  <div />
</template>
