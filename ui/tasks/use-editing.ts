import { type ComponentPublicInstance, ref, shallowRef, watch } from 'vue';

/** Whether a task's form is open. When it closes, the keyboard goes back to the button that opened it. */
export function useEditing() {
  const isEditing = ref(false);
  const editButton = shallowRef<ComponentPublicInstance>();
  watch(isEditing, () => isEditing.value || editButton.value?.$el.focus(), { flush: 'post' });
  return { isEditing, editButton };
}
