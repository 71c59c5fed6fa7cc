import { readFeed } from '../../../engine/dashboards/read-feed.js';
import { LIMITS } from '../../../engine/limits.js';

const read = (text, encoding = 'utf8', type = '') =>
  readFeed(Buffer.from(text, encoding), type, 'https://example.com/feed');
const rss = (items) => `<rss version="2.0"><channel><title>Città</title>${items}</channel></rss>`;

test('RSS comes as text, with web links only', () => {
  const feed = rss(`
    <item><title>Q&A:&nbsp;List&lt;T&gt;</title><link>/one</link>
      <pubDate>Mon, 01 Mar 2027 10:00:00 +0100</pubDate>
      <description><![CDATA[<h1>Oak</h1> & <img src=x onerror=y><script>z()</script>ash]]></description>
    </item>
    <item><title>Two</title><link>javascript:alert(1)</link><pubDate>soon</pubDate></item>`);
  expect(read(feed).items).toEqual([
    {
      title: 'Q&A: List<T>',
      url: 'https://example.com/one',
      at: '2027-03-01T09:00:00.000Z',
      summary: 'Oak & ash',
    },
    { title: 'Two', url: null, at: null, summary: '' },
  ]);
});

test('Atom and RSS 1.0 are read too', () => {
  const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><title>Log</title><entry>
    <title type="html">A &lt;b>bold&lt;/b> move</title><updated>2027-03-01T09:00:00Z</updated>
    <link rel="edit" href="/edit"/><link href="/one"/><summary>1 &lt; 2</summary></entry></feed>`;
  const rdf = `<r:RDF xmlns:r="urn:r" xmlns="http://purl.org/rss/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/">
    <channel><title>Log</title></channel><item><title>A bold move</title><link>/one</link>
    <dc:date>2027-03-01T09:00:00Z</dc:date><description>1 &lt; 2</description></item></r:RDF>`;
  const item = { title: 'A bold move', url: 'https://example.com/one', summary: '1 < 2' };
  for (const text of [atom, rdf])
    expect(read(text)).toEqual({
      title: 'Log',
      items: [{ ...item, at: '2027-03-01T09:00:00.000Z' }],
    });
});

test.each([
  [`<?xml version="1.0" encoding="ISO-8859-1"?>${rss('')}`, 'latin1', ''],
  [rss(''), 'latin1', 'text/xml; charset=iso-8859-1'],
  [`\ufeff${rss('')}`, 'utf16le', ''],
  [`\r\n<!DOCTYPE rss PUBLIC "-//Netscape//EN" "rss-0.91.dtd">\r\n${rss('')}`, 'utf8', ''],
])('it reads the same however it is saved: %#', (...given) => {
  expect(read(...given).title).toBe('Città');
});

test('a long feed is cut', () => {
  const { items } = read(rss(`<item><title>${'x'.repeat(999)}</title></item>`.repeat(50)));
  expect([items.length, items[0].title.length]).toEqual([LIMITS.widgetRows, 300]);
});

test.each([
  ['<!DOCTYPE html><html>', /a web page/],
  ['{}', /can’t be read as an RSS or Atom feed\.$/],
  ['<log/>', /neither/],
  ['<rss><channel>', /malformed/],
  [`<!DOCTYPE rss [<!ENTITY a "b">]>${rss('')}`, /DOCTYPE/],
])('%s is refused', (text, why) => expect(() => read(text)).toThrow(why));
