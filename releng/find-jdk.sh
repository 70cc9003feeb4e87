# Sourced by the scripts of the checkout: exports JAVA_HOME for a JDK 25 or ends the script.
jdk_fits() { [ -x "$1/bin/javac" ] && grep -qs '^JAVA_VERSION="25' "$1/release"; }

if ! jdk_fits "${JAVA_HOME:-}"; then
  JAVA_HOME=
  for candidate in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/*; do
    if jdk_fits "$candidate"; then
      JAVA_HOME=$candidate
      break
    fi
  done
  if [ -z "$JAVA_HOME" ]; then
    echo "Hedgeway needs a JDK 25 and found none. Install one and set JAVA_HOME to it." >&2
    exit 1
  fi
fi
export JAVA_HOME
