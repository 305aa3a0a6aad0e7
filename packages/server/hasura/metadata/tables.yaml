# Add these to your source's tables.yaml. The other tables named metamaps_… are not tracked at all.
- table:
    name: metamaps_connection
    schema: public
  object_relationships:
    - name: player
      using:
        foreign_key_constraint_on: player_id
  select_permissions:
    - role: player
      permission:
        columns: [id, player_id, name, updated_at]
        filter:
          player_id:
            _eq: X-Hasura-User-Id
- table:
    name: metamaps_map
    schema: public
  object_relationships:
    - name: player
      using:
        foreign_key_constraint_on: player_id
  array_relationships:
    - name: readers
      using:
        foreign_key_constraint_on:
          column: map_id
          table:
            name: metamaps_map_reader
            schema: public
    - name: versions
      using:
        foreign_key_constraint_on:
          column: map_id
          table:
            name: metamaps_map_version
            schema: public
  insert_permissions:
    - role: player
      permission:
        columns: [view, visibility]
        set:
          player_id: X-Hasura-User-Id
        check:
          player_id:
            _eq: X-Hasura-User-Id
  select_permissions:
    - role: player
      permission:
        columns: [id, player_id, view, version, visibility, open_filters, updated_at]
        filter:
          player_id:
            _eq: X-Hasura-User-Id
  update_permissions:
    - role: player
      permission:
        columns: [visibility]
        filter:
          player_id:
            _eq: X-Hasura-User-Id
        check:
          player_id:
            _eq: X-Hasura-User-Id
  delete_permissions:
    - role: player
      permission:
        filter:
          player_id:
            _eq: X-Hasura-User-Id
- table:
    name: metamaps_map_reader
    schema: public
  object_relationships:
    - name: map
      using:
        foreign_key_constraint_on: map_id
    - name: player
      using:
        foreign_key_constraint_on: player_id
  select_permissions:
    - role: player
      permission:
        columns: [map_id, player_id]
        filter:
          _or:
            - player_id:
                _eq: X-Hasura-User-Id
            - map:
                player_id:
                  _eq: X-Hasura-User-Id
- table:
    name: metamaps_map_version
    schema: public
  object_relationships:
    - name: map
      using:
        foreign_key_constraint_on: map_id
  select_permissions:
    - role: player
      permission:
        columns: [map_id, version, view, saved_at]
        filter:
          map:
            player_id:
              _eq: X-Hasura-User-Id
- table:
    name: metamaps_profile
    schema: public
  object_relationships:
    - name: connection
      using:
        foreign_key_constraint_on: connection_id
  select_permissions:
    - role: player
      permission:
        columns: [connection_id, catalog, state, updated_at]
        filter:
          connection:
            player_id:
              _eq: X-Hasura-User-Id
