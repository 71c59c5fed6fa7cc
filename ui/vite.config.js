import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';

/** The Gantt's style sheet asks Google for fonts, and the page loads nothing from another host. */
const dropRemoteFonts = {
  postcssPlugin: 'drop-remote-fonts',
  AtRule: { 'font-face': (rule) => /url\(["']?https?:/.test(rule.toString()) && rule.remove() },
};

export default {
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [vue()],
  logLevel: 'warn',
  css: { postcss: { plugins: [dropRemoteFonts] } },
  build: { outDir: '../dist/ui', emptyOutDir: true, chunkSizeWarningLimit: 1200 },
};
