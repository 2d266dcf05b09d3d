packages:
  - packages/*
  - packages/{providers,features,support}/*
  - examples
  - e2e
  - tools
  - tools/bench

# Their binaries come in optional packages, so their install scripts have nothing to do. pkcs11js needs a compiler, so
# only .ci/build-pkcs11js builds it.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - pkcs11js
  - sharp
  - unrs-resolver

# These put their binaries in place. Only the tests of the packed package install them.
onlyBuiltDependencies:
  - bun
  - deno
  - workerd
