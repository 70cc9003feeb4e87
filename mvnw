#!/bin/sh
# Maven for this project. Tycho 5 needs Maven 3.9 on JDK 25, so any installed Maven is used once,
# to fetch that version into the user's cache.
set -eu
. "$(dirname "$0")/releng/find-jdk.sh"

maven=apache-maven-3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/hedgeway

fetch_maven() {
  if ! command -v mvn >/dev/null; then
    echo "Hedgeway is built with Maven. Install any version of it, so that 'mvn' is on the PATH." >&2
    exit 1
  fi
  mkdir -p "$cache"
  # An old Maven cannot load .mvn/extensions.xml, so it runs in a folder outside the project.
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  (
    cd "$staging"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
      "-Dartifact=org.apache.maven:apache-maven:${maven#apache-maven-}:tar.gz:bin" -DoutputDirectory=. >&2
    tar -xzf "$maven-bin.tar.gz"
  )
  [ -d "$cache/$maven" ] || mv "$staging/$maven" "$cache/"
  rm -rf "$staging"
}

[ -x "$cache/$maven/bin/mvn" ] || fetch_maven
exec "$cache/$maven/bin/mvn" "$@"
