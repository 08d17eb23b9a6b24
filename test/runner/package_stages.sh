#!/bin/sh
# package_stages.sh SOURCE STAGE...   runs those stages of try_package.m in one Octave, and shows
# its output only if it fails or warns.
export EEM_SOURCE="$1"
shift
log=$(EEM_STAGES="$*" $OCTAVE "$(dirname "$0")/try_package.m" 2>&1) &&
    ! echo "$log" | grep -qi '^warning\|: warning:' && exit 0
printf '%s of %s:\n%s\n' "$*" "$EEM_SOURCE" "$log"
exit 1
