drop table public.metamaps_map_backup;
drop table public.metamaps_verdict;
alter table public.metamaps_map drop column absent_filters, drop column sharing_version;
alter table public.metamaps_connection drop column identity;
delete from public.metamaps_migration where name = '0002_kept_work';
