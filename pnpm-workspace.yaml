packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true
ignoredBuiltDependencies:
  - msgpackr-extract
lockfileIncludeTarballUrl: false
onlyBuiltDependencies:
  - esbuild
savePrefix: ""
updateNotifier: false
verifyDepsBeforeRun: install
