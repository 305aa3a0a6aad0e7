-- The tables of MetaMaps, beside the site's own public.player.

-- The server reads this to tell whether the tables are those of its own release.
create table public.metamaps_migration (name text primary key);
insert into public.metamaps_migration values ('0001_first_tables');

create table public.metamaps_ticket (
  hash text primary key,
  player_id uuid references public.player (id) on delete cascade,
  expires_at timestamptz not null
);
create index on public.metamaps_ticket (expires_at);

create table public.metamaps_connection (
  id uuid primary key,
  player_id uuid not null references public.player (id) on delete cascade,
  name text not null,
  role text not null,
  sealed text not null,
  updated_at timestamptz not null,
  unique (player_id, name)
);
create index on public.metamaps_connection (role);

create table public.metamaps_profile (
  connection_id uuid primary key references public.metamaps_connection (id) on delete cascade,
  job text not null,
  fingerprint text not null,
  catalog jsonb not null,
  state jsonb not null,
  revision text not null,
  updated_at timestamptz not null
);

-- Players can insert here through Hasura, so this table has defaults, and checks what it is given.
create table public.metamaps_map (
  id uuid primary key default gen_random_uuid(),
  player_id uuid not null references public.player (id) on delete cascade,
  view jsonb not null check (view @> '{"version": 1, "nodes": []}'),
  version integer not null default 1,
  visibility text not null default 'private' check (visibility in ('private', 'shared', 'public')),
  open_filters jsonb not null default '[]' check (jsonb_typeof(open_filters) = 'array'),
  updated_at timestamptz not null default now()
);
create index on public.metamaps_map (player_id);

create table public.metamaps_map_version (
  map_id uuid not null references public.metamaps_map (id) on delete cascade,
  version integer not null,
  view jsonb not null,
  saved_at timestamptz not null,
  primary key (map_id, version)
);

create table public.metamaps_map_reader (
  map_id uuid not null references public.metamaps_map (id) on delete cascade,
  player_id uuid not null references public.player (id) on delete cascade,
  primary key (map_id, player_id)
);
create index on public.metamaps_map_reader (player_id);
