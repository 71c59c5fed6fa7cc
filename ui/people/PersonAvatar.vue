<script setup lang="ts">
/** A photo, or else initials. It stands beside the name, so screen readers skip it. */
import { computed } from 'vue';
import { API } from '../api/client';
import type { Kind } from './kinds';

const { person, size = 28 } = defineProps<{
  person: { id: string; name: string; kind: Kind; photoId?: string | null };
  size?: number;
}>();

const initials = computed(() => {
  const [first = '', ...rest] = person.name.match(/(?<=^|\s)[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return `${first}${rest.at(-1) ?? ''}`.toLocaleUpperCase();
});
</script>

<template>
  <span
    class="avatar"
    :class="person.kind"
    :style="{ '--size': `${size}px` }"
    :data-initials="person.photoId ? undefined : initials"
    aria-hidden="true"
  >
    <img
      v-if="person.photoId"
      :src="`${API}/people/${person.id}/photo?v=${person.photoId}`"
      alt=""
      loading="lazy"
    />
  </span>
</template>

<style scoped>
.avatar {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--size);
  height: var(--size);
  overflow: hidden;
  border-radius: var(--radius);
  background: var(--waiting-tint);
  color: var(--waiting);
  font-size: calc(var(--size) * 0.4);
  font-weight: 600;
}
.person {
  border-radius: 50%;
  background: var(--selected);
  color: var(--accent);
}
.avatar[data-initials]::before {
  content: attr(data-initials);
}
img {
  width: var(--size);
  height: var(--size);
  object-fit: cover;
}
</style>
