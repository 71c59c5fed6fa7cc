import { chromium } from 'playwright-core';
import { PASSWORD } from '../support/client.js';
import { findBrowser } from '../support/find-browser.js';
import { medianOf } from './measure.js';

/** The median of what `measure` gives in five fresh pages, each signed in and with nothing cached. */
export async function inPages({ url, login }, measure) {
  const { executablePath, env } = await findBrowser();
  const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env } });
  try {
    return await medianOf(5, async (round) => {
      const page = await browser.newPage({ baseURL: url, viewport: { width: 1440, height: 900 } });
      await page.request.post('/api/v1/session', { data: { login, password: PASSWORD } });
      const time = await measure(page, round);
      await page.close();
      return time;
    });
  } finally {
    await browser.close();
  }
}
