import { findBrowser } from './find-browser.js';
import { Espalier } from './espalier.js';

/** One Espalier for all tests that don't need to stop it. Its zone is far from the company's. */
export default async function startShared() {
  const espalier = new Espalier({ TZ: 'Pacific/Tongatapu' });
  globalThis.sharedEspalier = espalier;
  const browser = await findBrowser();
  await espalier.start();
  process.env.SHARED_ESPALIER = JSON.stringify({
    url: espalier.url,
    ...espalier.services,
    browser,
  });
}
