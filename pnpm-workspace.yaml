packages:
  - .
  - packages/*
  - tests
  - tests/*
  - bench
  - bench/*
  - examples
  - examples/*

# Every native module that we use ships its binary, so no install script has to run.
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - esbuild

# The server uses only GraphiQL's ready-made bundle, which holds these hundred packages already.
overrides:
  graphiql>@graphiql/react: "-"
