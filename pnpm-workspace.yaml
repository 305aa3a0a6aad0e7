packages:
  - .
  - packages/*
  - tests
  - tests/*
  - bench
  - bench/*
  - examples
  - examples/*

# npm reads the root's package.json in an installation from git, and refuses `workspace:` there. So the root
# names none of the packages that it bundles, and finds them here.
publicHoistPattern:
  - "@metamaps/*"

# The server serves the studio's files, and the studio takes the server's types.
ignoreWorkspaceCycles: true

# Every native module that we use ships its binary, so no install script has to run.
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - esbuild

# The server uses only GraphiQL's ready-made bundle, which holds these hundred packages already.
overrides:
  graphiql>@graphiql/react: "-"
