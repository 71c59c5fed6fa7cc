import { darkTheme, type GlobalThemeOverrides } from 'naive-ui';
import { computed, ref, watchSyncEffect } from 'vue';
import { remembered } from '../common/remembered';

const query = matchMedia('(prefers-color-scheme: dark)');
const isSystemDark = ref(query.matches);
query.addEventListener('change', () => (isSystemDark.value = query.matches));

// first-paint.js reads it too.
const last = remembered('espalier.theme');
export const themeChoice = ref(last.get());

const isDark = computed(
  () => themeChoice.value === 'dark' || (themeChoice.value !== 'light' && isSystemDark.value),
);
watchSyncEffect(() => {
  document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  last.set(themeChoice.value);
});

/** The component library mixes colours itself, so it gets the tokens' values, not their names. */
export const theme = computed(() => {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const shades = (role: string, name: string) =>
    Object.fromEntries(
      ['', 'Hover', 'Pressed', 'Suppl'].map((shade) => [`${role}Color${shade}`, token(name)]),
    );
  // In the dark, the library would fill its fields and leave out their edges.
  const field = { color: token('page'), border: `1px solid ${token('line')}` };
  const themeOverrides: GlobalThemeOverrides = {
    Input: field,
    InternalSelection: field,
    common: {
      textColor3: token('muted'),
      ...shades('primary', 'accent'),
      ...shades('error', 'failed'),
      ...shades('warning', 'suspended'),
      textColor2: token('text'),
      placeholderColor: token('muted'),
      modalColor: token('page'),
      borderRadius: token('radius'),
      fontFamily: token('font'),
    },
  };
  return { theme: isDark.value ? darkTheme : null, themeOverrides };
});
