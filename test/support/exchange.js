import { startWebServer } from './actions.js';

/** A sample plan. `who` is the name of its one assigned resource. */
export const sampleMpx = (who = 'Sample roofer') =>
  [
    'MPX,Sample,4.0,ANSI',
    '10,$,1,2,",",.',
    '11,2,0,1,8.00,40.00',
    '12,1,1,480,/,:,,,9',
    '20,Standard,0,1,1,1,1,1,0',
    '26,10/03/2077,10/03/2077,0',
    '30,Sample café,,,Standard,01/03/2077',
    '40,ID,Name',
    '41,40,1',
    `50,1,"${who}"`,
    '50,2,Sample unknown',
    '60,ID,Name,Outline Level,Duration,Start,Finish,% Complete,Predecessors,Milestone,Cost',
    '61,90,1,3,40,50,51,44,70,81,30',
    '70,1,Roof,1,5d,01/03/2077,05/03/2077,40%,,No,$90.00',
    '70,2,"Beams, oak",2,2d,01/03/2077,02/03/2077,100%,,No',
    '71,"Größe: 12""\x7f<b>dry</b> & straight"',
    '75,1,1,16h',
    '70,3,Tiles,2,2d,04/03/2077,05/03/2077,25%,2FS+1d,No',
    '75,2,1,8h',
    '70,4,Paint,1,2d,11/03/2077,12/03/2077,0%,"3SS+1w,2FF",No',
    '70,5,Opening,1,0d,15/03/2077,15/03/2077,0%,4,Yes',
    '',
  ].join('\r\n');

export const TOKEN = 'sample-basecamp-token';

/** A mock of Basecamp's API on loopback, with sample data. `trouble` may answer a request instead. */
export async function startBasecamp({ name, email }) {
  const web = await startWebServer();
  const account = `${web.url}/999`;
  const known = { id: 11, name, email_address: email.toUpperCase() };
  const guest = { id: 12, name: 'Sample Basecamp guest', email_address: 'guest@example.com' };
  let id = 100;
  const made = (more) => ({
    ...{ id: ++id, url: `${account}/recordings/${id}.json`, creator: known, comments_count: 0 },
    ...{ created_at: '2077-03-01T09:00:00.000Z', ...more },
  });
  const todo = (content, more) => made({ content, title: content, completed: false, ...more });
  const talk = (path) => ({ comments_count: 1, comments_url: `${account}/${path}/comments.json` });
  const tool = (name, title, enabled = true) => ({
    name,
    title,
    enabled,
    url: `${account}/${name}.json`,
  });
  const shop = made({
    ...{ id: 1, name: 'Sample shop', description: 'Opens in spring' },
    dock: [
      ...[tool('todoset', 'To-dos'), tool('message_board', 'Message Board')],
      ...[tool('vault', 'Docs & Files'), tool('chat', 'Chat', false)],
    ],
  });
  const old = made({ id: 2, name: 'Sample stall', dock: [] });
  const pages = {
    'projects.json': [shop],
    'projects.json?status=archived': [old],
    'people.json': [guest, { id: 13, name: 'Sample Basecamp user', email_address: null }, known],
    'projects/1.json': shop,
    'projects/2.json': old,
    'todoset.json': made({ todolists_url: `${account}/todolists.json` }),
    'todolists.json': [
      made({
        name: 'Fitting',
        todos_url: `${account}/1/todos.json`,
        groups_url: `${account}/1/groups.json`,
      }),
    ],
    '1/todos.json': [
      todo('Shelves', {
        ...{ starts_on: '2077-03-02', due_on: '2077-03-04', assignees: [known, guest] },
        ...{ description: '<div>Oak &amp; <em>glass</em></div>', ...talk('shelves') },
      }),
      todo('Counter', { due_on: '2077-03-08' }),
      todo('Sign', { starts_on: null, due_on: null }),
    ],
    '1/todos.json?completed=true': [todo('Lease', { completed: true })],
    '1/groups.json': [made({ name: 'Lights', todos_url: `${account}/2/todos.json` })],
    '2/todos.json': [todo('Lamps', { due_on: '2077-03-09' })],
    '2/todos.json?completed=true': [],
    'shelves/comments.json': [made({ content: '<div>How deep?</div>', creator: guest })],
    'message_board.json': made({ messages_url: `${account}/messages.json` }),
    'messages.json': [
      made({ subject: 'Welcome', content: '<div>Hello</div>', ...talk('welcome') }),
    ],
    'welcome/comments.json': [made({ content: 'Thanks', created_at: '2077-03-02T09:00:00Z' })],
  };
  web.answer = async (request) => {
    const { url, headers } = request;
    if (!/\(.+@.+\)/.test(headers['user-agent'])) return { status: 400 };
    if (headers.authorization !== `Bearer ${TOKEN}`) return { status: 401 };
    const trouble = await web.trouble?.(url.slice('/999/'.length));
    if (trouble) return trouble;
    const [, path, page = 1] = /^\/999\/(.*?)(?:[?&]page=(\d+))?$/.exec(url) ?? [];
    const json = pages[path];
    if (!Array.isArray(json)) return json ? { json } : { status: 404 };
    const next = `<${account}/${path}${path.includes('?') ? '&' : '?'}page=${+page + 1}>; rel="next"`;
    return { json: json.slice(page * 2 - 2, page * 2), link: json.length > page * 2 ? next : '' };
  };
  return Object.assign(web, { access: { account, token: TOKEN, contact: 'admin@example.com' } });
}
