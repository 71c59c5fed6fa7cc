import type { Knex } from 'knex';

interface Indexed {
  table: string;
  type: string;
  /** A change in one of these is indexed. No other costs anything. */
  columns: string[];
  /** The id of what is found, its task, its title and its body. */
  texts: string;
}

const INDEXED: Indexed[] = [
  {
    table: 'tasks',
    type: 'task',
    columns: ['code', 'name', 'description', 'deliverables', 'tags'],
    texts: `id, id, code || ' ' || name,
      concat_ws(' ', description, deliverables, array_to_string(tags, ' '))`,
  },
  {
    table: 'issues',
    type: 'issue',
    columns: ['title', 'description', 'tags'],
    texts: `id, null, number || ' ' || title, concat_ws(' ', description, array_to_string(tags, ' '))`,
  },
  {
    table: 'people',
    type: 'person',
    columns: ['name', 'job_title', 'email', 'tags', 'contacts'],
    texts: `id, null, name, concat_ws(' ', job_title, email, array_to_string(tags, ' '), (
      select string_agg(part.value, ' ')
        from jsonb_array_elements(contacts) contact, jsonb_each_text(contact.value) part))`,
  },
  {
    table: 'events',
    type: 'event',
    columns: ['title', 'place', 'description'],
    texts: "id, null, title, place || ' ' || description",
  },
  {
    table: 'meetings',
    type: 'meeting',
    columns: ['title', 'place'],
    texts: 'id, null, title, place',
  },
  { table: 'boards', type: 'board', columns: ['name'], texts: "id, null, name, ''" },
  { table: 'board_notes', type: 'board', columns: ['text'], texts: "board_id, null, '', text" },
  {
    table: 'worklogs',
    type: 'worklog',
    columns: ['note', 'task_id'],
    texts: "id, task_id, '', note",
  },
];

const sourceOf = (texts: string) => `(id, ${texts})::search_source`;

const forgetting = (table: string, type: string) => `
  create trigger unindexed after delete on ${table} referencing old table as gone
    execute function forget_texts('${type}');`;

const wordsOf = (type: string) => `
  create index on search_entries using gin (title, words)
    with (gin_pending_list_limit = 256) where type = '${type}';`;

function indexing({ table, type, columns, texts }: Indexed) {
  const of = (row: string) => columns.map((column) => `${row}.${column}`);
  return `
    create function index_${table}() returns trigger language plpgsql as $$ begin
      if tg_op = 'INSERT' then
        perform index_texts('${type}', array(select ${sourceOf(texts)} from added));
      else
        perform reindex_text('${type}', ${sourceOf(texts)}) from (select new.*) changed;
      end if;
      return null;
    end $$;
    create trigger indexed after insert on ${table} referencing new table as added
      execute function index_${table}();
    create trigger reindexed after update of ${columns} on ${table} for each row
      when ((${of('old')}) is distinct from (${of('new')})) execute function index_${table}();
    ${forgetting(table, type)}

    select index_texts('${type}', array_agg(source))
      from (select ${sourceOf(texts)} as source, row_number() over () / 2000 as batch from ${table}) rows
     group by batch;`;
}

const SEARCH = `
  create extension if not exists unaccent;

  create function folded(text) returns text language sql stable parallel safe
    return lower(unaccent($1));
  -- Without punctuation, the parser sees plain words in codes, addresses and tags.
  create function search_vector(text) returns tsvector language sql stable parallel safe
    return to_tsvector('simple', regexp_replace(folded($1) collate "C", '[[:punct:]]+', ' ', 'g'));

  -- All of it follows from the indexed tables, whose triggers keep it.
  create table search_entries (
    source_id uuid not null,
    id uuid not null,
    task_id uuid,
    part integer not null,
    type text not null,
    title tsvector not null,
    words tsvector not null,
    body text not null,
    primary key (source_id, type, part)
  );
  create index on search_entries (task_id, type) where task_id is not null;
  create index on tasks (owner_id, project_id);

  -- Every word that was ever indexed. With a unique key, two writers of a new word would wait
  -- for each other.
  create table search_words (word text collate "C" not null, english text, italian text);
  create index on search_words (word);
  create index on search_words (english);
  create index on search_words (italian);

  create type search_source as (source_id uuid, id uuid, task_id uuid, title text, body text);

  -- A tsvector holds 1 MB and 16,383 positions, so a long body is cut into parts that overlap.
  -- Its plans are kept from when the tables were small, hence the settings.
  create function index_texts(kind text, sources search_source[]) returns void language plpgsql
    set enable_seqscan = off set jit = off as $$
  begin
    with parts as materialized (
      select s.source_id, s.id, s.task_id, part,
             search_vector(s.title) as title, substr(s.body, part * 30000 + 1, 30300) as body
        from unnest(sources) s, generate_series(0, length(s.body) / 30000) part
       where s.title <> '' or s.body <> ''
    ), added as (
      insert into search_entries
      select source_id, id, task_id, part, kind, title, title || search_vector(body), body from parts
      returning words
    )
    insert into search_words
    select w, (ts_lexize('english_stem', w))[1], (ts_lexize('italian_stem', w))[1]
      from (select distinct w from added, unnest(tsvector_to_array(words)) w offset 0) seen
     where case when length(w) between 3 and 40 and w !~ '[0-9]'
           then (select 1 from search_words where word = w collate "C" limit 1) is null end;

    -- Part -1 has the words of all parts, so that two which stand far apart are found together.
    insert into search_entries
    select s.source_id, s.id, s.task_id, -1, kind, search_vector(s.title), array_to_tsvector(array(
             select w from (
               select w, sum(octet_length(w)) over (order by length(w), w) as bytes from (
                 select distinct w from search_entries e, unnest(tsvector_to_array(e.words)) w
                  where e.source_id = s.source_id and e.type = kind) seen) counted
              where bytes < 1000000)), ''
      from unnest(sources) s where length(s.body) > 30300;
  end $$;

  create function reindex_text(kind text, source search_source) returns void language plpgsql
    set enable_seqscan = off as $$
  begin
    delete from search_entries where source_id = source.source_id and type = kind;
    perform index_texts(kind, array[source]);
  end $$;

  create function forget_texts() returns trigger language plpgsql
    set enable_seqscan = off set jit = off as $$
  begin
    delete from search_entries where source_id = any(array(select id from gone)) and type = tg_argv[0];
    return null;
  end $$;

  create table visits (
    person_id uuid not null references people on delete cascade,
    type text not null,
    id uuid not null,
    -- As it was at the last visit. It fades from then on.
    weight double precision not null,
    at timestamptz not null,
    primary key (person_id, type, id)
  );`;

const DOCUMENTS = `
  create function index_document(wanted uuid) returns void language plpgsql as $$ begin
    perform reindex_text('document', (
              d.id, d.id, null, concat_ws(' ', d.title, nullif(v.name, d.title)),
              concat_ws(' ', v.url, v.text))::search_source)
       from documents d
       left join document_versions v on v.document_id = d.id and v.number = d.version
      where d.id = wanted;
  end $$;

  -- A document may be changed while its file is being read. The lock makes the two take turns.
  create function index_documents() returns trigger language plpgsql as $$ begin
    if tg_op = 'UPDATE' then perform pg_advisory_xact_lock(32, hashtext(new.id::text)); end if;
    perform index_document(new.id);
    return null;
  end $$;
  create trigger indexed after insert on documents for each row execute function index_documents();
  create trigger reindexed after update of title, version on documents for each row
    when ((old.title, old.version) is distinct from (new.title, new.version))
    execute function index_documents();
  ${forgetting('documents', 'document')}

  create function index_versions() returns trigger language plpgsql as $$ begin
    if tg_op = 'UPDATE' then perform pg_advisory_xact_lock(32, hashtext(new.document_id::text)); end if;
    perform index_document(id) from documents where id = new.document_id and version = new.number;
    return null;
  end $$;
  create trigger indexed after insert on document_versions for each row
    execute function index_versions();
  create trigger reindexed after update of text on document_versions for each row
    when (old.text is distinct from new.text) execute function index_versions();

  select index_document(id) from documents;`;

const FILTERS = `
  create table saved_filters (
    id uuid primary key default gen_random_uuid(),
    person_id uuid not null references people on delete cascade,
    list text not null,
    name text not null,
    -- The parameters of the list's screen, as they were typed.
    query jsonb not null,
    is_shared boolean not null
  );
  create unique index saved_filters_name on saved_filters (person_id, list, lower(name));

  create table default_filters (
    person_id uuid not null references people on delete cascade,
    list text not null,
    filter_id uuid not null references saved_filters on delete cascade,
    primary key (person_id, list)
  );
  create index on default_filters (filter_id);`;

const PROTOCOLS = `
  create table protocols (
    id uuid primary key default gen_random_uuid(),
    name text not null,
    prefix text not null,
    digits integer not null,
    is_yearly boolean not null,
    is_open boolean not null,
    first_number integer not null
  );
  create unique index protocols_name on protocols (lower(name));

  create table protocol_numbers (
    id uuid primary key,
    sequence bigint generated always as identity,
    protocol_id uuid not null references protocols,
    -- Zero if its counter runs on from year to year.
    year integer not null,
    number integer not null,
    text text not null,
    subject text not null,
    person_id uuid references people on delete set null,
    at timestamptz not null,
    unique (protocol_id, year, number)
  );`;

export async function up(db: Knex): Promise<void> {
  const types = new Set([...INDEXED.map(({ type }) => type), 'document']);
  await db.raw(SEARCH);
  for (const indexed of INDEXED) await db.raw(indexing(indexed));
  await db.raw(DOCUMENTS);
  await db.raw(`${[...types].map(wordsOf).join('')} analyze search_entries, search_words;`);
  await db.raw(FILTERS + PROTOCOLS);
}
