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
    - lll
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
    lll:
      line-length: 120
      tab-width: 4
    depguard:
      # Imports run one way, from cmd down to the pure packages. Each rule names
      # all that its packages may import from internal; docs/architecture.md has the tree.
      rules:
        pure:
          files: ["**/txparse/*.go", "**/merkle/*.go", "**/checkpoint/*.go", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/bitcoin/parallel
            - github.com/cairn-spv/cairn/merkle
          deny:
            - { pkg: github.com/cairn-spv/cairn, desc: a pure package imports nothing above it }
            - { pkg: os, desc: a pure package does no I/O }
            - { pkg: net, desc: a pure package does no I/O }
        core:
          files: ["**/headers/*.go", "**/prover/*.go", "**/attestor/*.go", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/bitcoin/parallel
            - github.com/cairn-spv/cairn/internal/disk
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: declare an interface and let internal implement it }
            - { pkg: github.com/cairn-spv/cairn/contracts, desc: declare an interface and let internal implement it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        leaves:
          files: ["**/internal/{disk,bitcoin/parallel}/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: github.com/cairn-spv/cairn, desc: the public packages import this one }
        plumbing:
          files: ["**/internal/{input,web}/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        keys:
          files: ["**/internal/keys/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/disk
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/keys/memkey
            - github.com/cairn-spv/cairn/internal/keys/vault
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        bitcoin:
          files: ["**/internal/bitcoin/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/bitcoin
            - github.com/cairn-spv/cairn/internal/disk
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        evm:
          files: ["**/internal/evm/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/evm
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        attestd:
          files: ["**/internal/attestd/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/attestd
            - github.com/cairn-spv/cairn/internal/bitcoin
            - github.com/cairn-spv/cairn/internal/disk
            - github.com/cairn-spv/cairn/internal/evm
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        payout:
          files: ["**/internal/payout/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/cairn-spv/cairn/internal/payout
            - github.com/cairn-spv/cairn/internal/bitcoin
            - github.com/cairn-spv/cairn/internal/disk
            - github.com/cairn-spv/cairn/internal/evm
            - github.com/cairn-spv/cairn/internal/input
            - github.com/cairn-spv/cairn/internal/web
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal, desc: it lies above this package or beside it }
            - { pkg: github.com/cairn-spv/cairn/client, desc: it lies above this package }
        library:
          files: ["**/client/*.go", "**/internal/payout/*.go", "**/internal/payout/{register,report}/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal/payout/watcher, desc: the library links no database }
            - { pkg: github.com/cairn-spv/cairn/internal/payout/api, desc: the library links no database }
            - { pkg: github.com/cairn-spv/cairn/internal/keys$, desc: the library links no Vault }
            - { pkg: github.com/cairn-spv/cairn/internal/keys/vault, desc: the library links no Vault }
            - { pkg: github.com/cairn-spv/cairn/internal/demo, desc: the library links no EVM node }
        product:
          files: ["$all", "!**/internal/dev/**", "!$test"]
          list-mode: lax
          deny:
            - { pkg: github.com/cairn-spv/cairn/internal/dev, desc: the program links no development code }
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
    rules:
      # A struct tag cannot be wrapped.
      - linters: [lll]
        source: '`(json|query|path):".*"`$'
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/cairn-spv/cairn]
issues:
  max-same-issues: 0
  max-issues-per-linter: 0
