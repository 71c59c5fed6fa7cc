import { ADMIN_ONLY } from './callers.js';

const OPEN = [200, 200, 200, 200, 200];
const italian = (more) => () => ({ code: 'it', ...more });

export const LANGUAGES = {
  'get /languages': [OPEN],
  'post /languages': [ADMIN_ONLY, () => ({ body: { code: 'la', name: 'Sample' } })],
  'delete /languages/{code}': [ADMIN_ONLY, italian()],
  'get /languages/{code}/words': [OPEN, () => ({ code: 'en' })],
  'get /languages/{code}/labels': [ADMIN_ONLY, italian()],
  'put /languages/{code}/labels/{key}': [ADMIN_ONLY, italian({ body: { text: 'x' } })],
  'get /languages/{code}/labels.tsv': [ADMIN_ONLY, italian()],
  'post /languages/{code}/import/preview': [ADMIN_ONLY, italian()],
  'post /languages/{code}/import': [ADMIN_ONLY, italian()],
};
