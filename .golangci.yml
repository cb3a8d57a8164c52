# Run for both targets, since each has files that the other leaves out:
#   golangci-lint run && GOOS=js GOARCH=wasm golangci-lint run
version: "2"

run:
  allow-parallel-runners: true

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bodyclose
    - containedctx
    - copyloopvar
    - depguard
    - durationcheck
    - errname
    - errorlint
    - gocheckcompilerdirectives
    - gocognit
    - gocritic
    - godox
    - intrange
    - makezero
    - modernize
    - nilerr
    - nolintlint
    - predeclared
    - reassign
    - revive
    - testifylint
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        verifier:
          files: ["**/core/verify/*.go", "**/core/verify/proof/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd, wellspring/core/model]
        browser: # internal/imports_test.go holds the direction of our own imports
          files: [$all, "!**/web/dom/**", "!**/wasm/*.go", "!**/testdata/**"]
          deny:
            - {pkg: syscall/js, desc: only web/dom and wasm touch the browser}
    gocognit:
      min-complexity: 35
    nolintlint:
      require-explanation: true
      require-specific: true
    testifylint:
      disable: [float-compare, require-error]
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [wellspring]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
