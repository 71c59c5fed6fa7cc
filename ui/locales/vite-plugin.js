import { fileURLToPath } from 'node:url';
import { normalizePath, runnerImport } from 'vite';

const here = (name) => normalizePath(fileURLToPath(new URL(name, import.meta.url)));
const [UI, I18N, PREFIX] = [here('..'), here('i18n.ts'), 'virtual:words/'];

async function messagesOf(language) {
  const { module } = await runnerImport(here(`${language}/index.ts`));
  return module.default;
}

const flat = (messages) =>
  Object.fromEntries(
    Object.entries(messages).flatMap(([feature, texts]) =>
      Object.entries(texts).map(([name, text]) => [`${feature}.${name}`, text]),
    ),
  );

/**
 * Makes each module import the English of the features whose keys it names, so that messages load
 * with their screens. All languages go into labels.json, from which the server hands them out.
 */
export function words() {
  let english;
  return {
    name: 'words',
    async buildStart() {
      english = await messagesOf('en');
      const source = JSON.stringify({ en: flat(english), it: flat(await messagesOf('it')) });
      this.emitFile({ type: 'asset', fileName: 'labels.json', source });
    },
    resolveId: {
      order: 'pre',
      filter: { id: /^(virtual:words\/|\.\/en$)/ },
      handler: (id) => `\0${id === './en' ? PREFIX : id}`,
    },
    load: {
      filter: { id: /virtual:words\// },
      handler(id) {
        const feature = id.slice(PREFIX.length + 1);
        if (!feature) return 'export default {};';
        return `import { addEnglish } from ${JSON.stringify(I18N)};
          addEnglish('${feature}', ${JSON.stringify(english[feature])});`;
      },
    },
    transform: {
      order: 'post',
      filter: { id: { include: `${UI}**`, exclude: /type=style|\.(css|html|svg)/ } },
      handler(code) {
        const features = [...code.matchAll(/["'`](\w+)\.(\w*)(\$\{)?/g)]
          .filter(
            ([, feature, name, isBuilt]) => english[feature] && (isBuilt || english[feature][name]),
          )
          .map(([, feature]) => `import '${PREFIX}${feature}';`);
        return features.length
          ? { code: `${[...new Set(features)].join('')}${code}`, map: null }
          : null;
      },
    },
  };
}
