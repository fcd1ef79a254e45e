version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - gocyclo
    - misspell
    - nilerr
    - noctx
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    gocyclo:
      min-complexity: 22
    depguard:
      # Imports run one way: from cmd down to the pure packages.
      rules:
        pure:
          files: ["**/txparse/*.go", "**/merkle/*.go", "**/checkpoint/*.go", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/parallel
            - github.com/cairn-spv/cairn/merkle
          deny:
            - { pkg: github.com/cairn-spv/cairn, desc: a pure package imports nothing above it }
            - { pkg: os, desc: a pure package does no I/O }
            - { pkg: net, desc: a pure package does no I/O }
        core:
          files: ["**/headers/*.go", "**/prover/*.go", "**/attestor/*.go", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/parallel
            - github.com/cairn-spv/cairn/internal/lockfile
            - github.com/cairn-spv/cairn/internal/durable
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: declare an interface and let internal implement it }
            - { pkg: github.com/cairn-spv/cairn/contracts, desc: declare an interface and let internal implement it }
        adapters:
          files: ["**/internal/{evm,source,db,keys,webclient,webserver,input,report}/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal/api, desc: an adapter knows no service }
            - { pkg: github.com/cairn-spv/cairn/internal/attestjob, desc: an adapter knows no service }
            - { pkg: github.com/cairn-spv/cairn/internal/payouts, desc: an adapter knows no service }
            - { pkg: github.com/cairn-spv/cairn/internal/watcher, desc: an adapter knows no service }
        product:
          files: ["$all", "!$test", "!**/internal/testkit/**", "!**/internal/cmd/**"]
          list-mode: lax
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal/testkit, desc: the product links no test code }
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/cairn-spv/cairn]
issues:
  max-same-issues: 0
  max-issues-per-linter: 0
