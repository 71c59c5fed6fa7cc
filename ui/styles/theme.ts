import { darkTheme, type GlobalThemeOverrides } from 'naive-ui';
import { computed, ref } from 'vue';

const query = matchMedia('(prefers-color-scheme: dark)');
const isDark = ref(query.matches);
query.addEventListener('change', () => (isDark.value = query.matches));

/** The component library mixes colours itself, so it gets the tokens' values, not their names. */
export const theme = computed(() => {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const shades = (role: string, name: string) =>
    Object.fromEntries(
      ['', 'Hover', 'Pressed', 'Suppl'].map((shade) => [`${role}Color${shade}`, token(name)]),
    );
  const themeOverrides: GlobalThemeOverrides = {
    common: {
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
