packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true
lockfileIncludeTarballUrl: false
onlyBuiltDependencies:
  - esbuild
savePrefix: ""
updateNotifier: false
verifyDepsBeforeRun: install
