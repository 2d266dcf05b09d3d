packages:
  - packages/*
  - packages/{providers,features,support}/*
  - examples
  - e2e
  - tools
  - tools/bench

# Their binaries come in optional packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - sharp
  - unrs-resolver

# These put their binaries in place. Only the tests of the packed package install them.
onlyBuiltDependencies:
  - bun
  - deno
  - workerd
