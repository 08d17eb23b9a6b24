#!/bin/sh
# in_debian.sh SUITE COMMAND...   runs the command in a root of that Debian suite, such as unstable.
# The root is made on first use and kept in $EEM_CACHE/SUITE; remove it to get newer packages.
# The current folder appears there as /mnt. It needs root's rights, for debootstrap and chroot.
set -eu
suite=$1
shift
root=${EEM_CACHE:-$HOME/.cache/eem}/$suite

refuse() {
    echo "eem: $1" >&2
    exit 1
}

[ "$(id -u)" = 0 ] || refuse "a root of Debian $suite needs root's rights; use sudo"
case $root in *" "*) refuse "debootstrap cannot work in '$root'; give EEM_CACHE no spaces" ;; esac

make_root() {
    echo "eem: making a root of Debian $suite in $root"
    rm -rf --one-file-system "$root.part"
    debootstrap --variant=minbase --include=make "$suite" "$root.part" ${EEM_MIRROR:-} \
        >"$root.log" 2>&1 || { cat "$root.log" >&2; exit 1; }
    echo force-unsafe-io >"$root.part/etc/dpkg/dpkg.cfg.d/unsafe-io"
    # The root reaches its mirror as this machine does.
    apt-config dump Acquire::http Acquire::Check-Valid-Until >"$root.part/etc/apt/apt.conf.d/99host"
    mv "$root.part" "$root"
}

mkdir -p "$(dirname "$root")"
(flock 9 && { [ -d "$root" ] || make_root; }) 9>"$root.lock"

# The mounts are private to the command, and end with it.
exec unshare --mount sh -ec '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    mount --bind . "$0/mnt"
    exec chroot "$0" env -C /mnt PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 TMPDIR=/tmp "$@"' "$root" "$@"
