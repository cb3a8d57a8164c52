#!/bin/sh
# Builds, serves, tests and packages Wellspring. It needs only Go.
set -eu

usage() {
	cat <<'END'
usage: ./build.sh [build]       build bin/wellspring and the static site in dist/
       ./build.sh serve [FLAG]  build, then serve the app on this machine
       ./build.sh test [ARG]    run all the tests, or "go test ARG"
       ./build.sh bench [ARG]   measure the solvers
       ./build.sh dist          build, then put the release archives in release/

OUT=folder makes bin, dist and release there. VERSION=v1.2.3 names the build.
END
}

out=${OUT:+$(mkdir -p -- "$OUT" && CDPATH='' cd -- "$OUT" && pwd)}
out=${out:-.}
CDPATH='' cd -- "$(dirname -- "$0")"

say() { echo "$*" >&2; }

# The tool is compiled with the command's settings, so that the two share Go's build cache.
build() {
	say "Compiling the build tool (a first build also fetches modules, and takes a few minutes)"
	version=${VERSION:-$(git describe --tags --always --dirty 2>/dev/null || true)}
	CGO_ENABLED=0 go run -trimpath ./internal/tools/build -out "$out" -version "$version" "$@"
}

# Tests that build the site run one package at a time, so that no browser starves
# another, and uncached, since "go test" does not see the sources that they build.
# shellcheck disable=SC2046 # one word for each package
test_all() {
	packages=$(go list -f '{{.ImportPath}} {{.TestImports}} {{.XTestImports}}' ./...)
	heavy='wellspring/internal/tools/(browser|assemble)'
	status=0
	say "Running the tests that need no site"
	go test $(echo "$packages" | grep -Ev "$heavy" | cut -d' ' -f1) || status=1
	say "Running the tests that build the site, one package at a time"
	go test -p 1 -count 1 -timeout 30m $(echo "$packages" | grep -E "$heavy" | cut -d' ' -f1) || status=1
	return $status
}

task=${1:-build}
[ $# -eq 0 ] || shift
case $task in
help | -h | --help) usage && exit ;;
esac
if ! command -v go >/dev/null; then
	say "build.sh: Go is not installed, or not on PATH; get it from https://go.dev/dl/"
	exit 2
fi

case $task in
build) build ;;
serve)
	build
	exec "$out/bin/wellspring" serve "$@"
	;;
test)
	say "Looking for a browser"
	go run ./internal/tools/browser/ready
	[ $# -eq 0 ] || exec go test "$@"
	test_all
	;;
bench)
	say "Compiling the benchmarks"
	exec go run ./internal/tools/bench "$@"
	;;
dist) build -release ;;
*)
	usage >&2
	exit 2
	;;
esac
