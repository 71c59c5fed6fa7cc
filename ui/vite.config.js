import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { words } from './locales/vite-plugin.js';

/** The Gantt's style sheet asks Google for fonts, and the page loads nothing from another host. */
const dropRemoteFonts = {
  postcssPlugin: 'drop-remote-fonts',
  AtRule: { 'font-face': (rule) => /url\(["']?https?:/.test(rule.toString()) && rule.remove() },
};

/** The content policy allows no inline script, and a module would run after the first paint. */
const firstPaint = {
  name: 'first-paint',
  buildStart() {
    const source = readFileSync(new URL('styles/first-paint.js', import.meta.url));
    this.emitFile({ type: 'asset', name: 'first-paint.js', source });
  },
  transformIndexHtml(_, { bundle }) {
    const file = Object.keys(bundle).find((name) => name.includes('first-paint'));
    return [{ tag: 'script', attrs: { src: `/${file}` }, injectTo: 'head' }];
  },
};

/** PDF.js asks for its decoders, fonts and character maps by name, when a PDF needs them. */
const pdfAssets = {
  name: 'pdf-assets',
  buildStart() {
    const manifest = new URL(import.meta.resolve('pdfjs-dist/package.json'));
    const { version } = JSON.parse(readFileSync(manifest));
    for (const folder of ['wasm', 'cmaps', 'standard_fonts']) {
      for (const name of readdirSync(new URL(folder, manifest))) {
        const source = readFileSync(new URL(`${folder}/${name}`, manifest));
        this.emitFile({ type: 'asset', fileName: `assets/pdf-${version}/${name}`, source });
      }
    }
  },
};

export default {
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [vue(), words(), firstPaint, pdfAssets],
  define: {
    __VUE_I18N_LEGACY_API__: false,
    __VUE_I18N_FULL_INSTALL__: false,
    __INTLIFY_DROP_MESSAGE_COMPILER__: true,
  },
  logLevel: 'warn',
  css: { postcss: { plugins: [dropRemoteFonts] } },
  build: { outDir: '../dist/ui', emptyOutDir: true, chunkSizeWarningLimit: 1200 },
};
