insert into public.metamaps_migration values ('0002_kept_work');

alter table public.metamaps_connection add column identity text;

alter table public.metamaps_map
  add column sharing_version integer not null default 1,
  add column absent_filters jsonb not null default '[]';

create table public.metamaps_verdict (
  player_id uuid not null references public.player (id) on delete cascade,
  identity text not null,
  join_key text not null,
  verdict jsonb not null,
  primary key (player_id, identity, join_key)
);

create table public.metamaps_map_backup (
  map_id uuid primary key references public.metamaps_map (id) on delete cascade,
  backup text not null
);
