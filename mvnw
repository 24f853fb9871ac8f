#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven is used once, to fetch a newer one,
# so the user's own settings (mirrors, proxies) apply.
set -eu
version=3.9.16
cache=$HOME/.m2/nestwork
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Nestwork needs Apache Maven (any version), but there is no 'mvn' on the PATH." >&2
    exit 1
  fi
  case $(cd / && mvn -B -v 2>/dev/null) in
    *'Apache Maven 3.9.'* | *'Apache Maven 3.'[1-9][0-9].*) exec mvn "$@" ;;
  esac
  echo "Fetching Maven $version into $cache" >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  (
    cd "$download"
    mvn -B -q dependency:copy -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" \
      -DoutputDirectory=. >&2
    tar -xzf ./*.tar.gz
  )
  [ -d "$maven" ] || mv "$download/apache-maven-$version" "$cache"
  rm -rf "$download"
fi
exec "$maven/bin/mvn" "$@"
