packages:
  - packages/*
  - apps/*
  - examples
  - tools

# Refuses a dependency that needs a newer Node than the one running.
engineStrict: true

ignoredBuiltDependencies:
  - esbuild
