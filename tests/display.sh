# Sourced by the scripts that run the workbench: installs what that needs, and defines on_display.

display_is_ready() {
  for tool in Xvfb xvfb-run xauth xdotool fc-list; do
    command -v "$tool" >/dev/null || return 1
  done
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q libgtk-3.so.0 && [ -n "$(fc-list 'DejaVu Sans')" ]
}

if ! display_is_ready; then
  packages='xvfb xauth xdotool libgtk-3-0 fontconfig fonts-dejavu-core adwaita-icon-theme'
  as_root=
  [ "$(id -u)" = 0 ] || as_root=sudo
  echo "Installing what the workbench tests need: $packages" >&2
  if ! { $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages; }; then
    echo "They could not be installed. Install them, or your system's equivalents, and try again." >&2
    exit 1
  fi
fi

# on_display COMMAND...: runs it on a virtual screen of its own, never on the user's desktop.
on_display() {
  env -u WAYLAND_DISPLAY GDK_BACKEND=x11 GDK_SCALE=1 NO_AT_BRIDGE=1 xvfb-run -a -s '-screen 0 1280x800x24' "$@"
}
