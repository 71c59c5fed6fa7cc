import { nextTick, type Ref, ref, watch } from 'vue';

/**
 * A control's own state beside what the diagram holds. The diagram tidies what it is given, and has
 * no place for what is half filled in, so the state is read anew only after a change from
 * elsewhere, such as an undo.
 */
export function useTyped<Held, State>(
  field: () => { value: Held; write(value: Held): void },
  read: (held: Held) => State,
  write: (state: State) => Held,
) {
  const state = ref(read(field().value)) as Ref<State>;
  let isOwn = false;
  watch(
    () => JSON.stringify(field().value),
    () => isOwn || (state.value = read(field().value)),
  );
  function set(next: State) {
    state.value = next;
    isOwn = true;
    field().write(write(next));
    void nextTick(() => (isOwn = false));
  }
  return { state, set };
}
