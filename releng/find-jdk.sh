# Sourced by the scripts of the checkout and of the product: exports JAVA_HOME for a Java 25 or
# ends the script. That is a JDK, unless jdk_tool=java says that a runtime will do.
jdk_fits() { [ -x "$1/bin/${jdk_tool:-javac}" ] && grep -qs '^JAVA_VERSION="25' "$1/release"; }

if ! jdk_fits "${JAVA_HOME:-}"; then
  JAVA_HOME=
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null || true)
  for candidate in "${on_path%/bin/java}" /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/*; do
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

# Java decodes file names by the locale, so under a plain or broken one it could open only ASCII names.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | US-ASCII | *locale*) export LC_ALL=C.UTF-8 ;;
esac
