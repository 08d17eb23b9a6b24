#!/bin/sh
# Installs whatever the named groups of tools/packages.txt need and this machine lacks.
set -eu
cd "$(dirname "$0")/.."
VENV=${VENV:-$PWD/build/venv}
groups=" $* "

have() {
    command -v "$1" >/dev/null 2>&1
}

# quietly COMMAND...: shows its output only if it fails.
quietly() {
    output=$("$@" 2>&1 </dev/null) && return
    printf '%s\n' "$output" >&2
    return 1
}

# Prints "package [command]" for each entry of one source.
listed() {
    awk -v groups="$groups" -v source="$1" \
        'index(groups, " " $1 " ") && $2 == source && !seen[$3]++ { print $3, $4 }' \
        tools/packages.txt
}

# Without dpkg, only packages that come with a command can be seen to be missing.
missing_packages() {
    listed apt | while read -r package command; do
        if [ -n "$command" ] && have "$command"; then
            continue
        elif have dpkg-query; then
            dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
                printf ' %s' "$package"
        elif [ -n "$command" ]; then
            printf ' %s' "$package"
        fi
    done
}

install_packages() {
    if ! have apt-get; then
        echo "eem: there is no apt here. Install your system's equivalents of:$1" >&2
        echo "eem: the whole list is: $(listed apt | cut -d' ' -f1 | tr '\n' ' ')" >&2
        exit 1
    fi
    as_root=
    if [ "$(id -u)" != 0 ]; then
        have sudo || { echo "eem: ask your administrator to run: apt-get install$1" >&2; exit 1; }
        as_root=sudo
    fi
    echo "eem: installing with ${as_root:+sudo }apt-get:$1"
    # One unreachable source fails the update, though the others may hold all that we need.
    update=$($as_root apt-get update -qq 2>&1) || true
    quietly $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends -o DPkg::Lock::Timeout=300 $1 && return
    printf '%s\neem: apt-get could not install:%s\n' "$update" "$1" >&2
    exit 1
}

# A failure is not final: the linter has a fallback, and a test that needs a package fails by itself.
install_from_pypi() {
    for folder in "$VENV"/lib/python*/site-packages/"$(echo "$1" | tr - _)"-*.dist-info; do
        [ -d "$folder" ] && return
    done
    echo "eem: installing $1 from PyPI into $VENV"
    { [ -x "$VENV/bin/pip" ] || quietly python3 -m venv "$VENV"; } &&
        quietly "$VENV/bin/python" -m pip install --quiet --disable-pip-version-check "$1" ||
        echo "eem: could not install $1" >&2
}

missing=$(missing_packages)
[ -z "$missing" ] || install_packages "$missing"
for package in $(listed pip); do
    install_from_pypi "$package"
done
