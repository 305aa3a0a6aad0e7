drop table public.metamaps_map_reader;
drop table public.metamaps_map_version;
drop table public.metamaps_map;
drop table public.metamaps_profile;
drop table public.metamaps_connection;
drop table public.metamaps_ticket;
drop table public.metamaps_migration;
