#!/bin/sh
# Writes a man page for each program, and for each command of psssp, from its --help.
#
# usage: man-pages.sh FOLDER_OF_PROGRAMS FOLDER_OF_PAGES
set -eu
programs=$1
pages=$2
mkdir -p "$pages"
version=$("$programs/psssp" --version)
commands=$("$programs/psssp" --help | awk '/^Commands:/, /^$/ { if (/^ /) print $1 }')
names="psssp psssp-ref psssp-check psssp-diff $(echo "$commands" | sed 's/^/psssp-/' | xargs)"

# usage: page NAME SUMMARY PROGRAM [COMMAND]
page() {
  help=$("$programs/$3" ${4:+"$4"} --help)
  printf '%s\n' "$help" | awk -v name="$1" -v summary="$2" -v version="$version" -v names="$names" \
    -f "$(dirname "$0")/man-page.awk" | gzip -9n > "$pages/$1.1.gz"
}

page psssp "certified shortest paths and transshipment" psssp
page psssp-ref "the commands of psssp, answered by the plain reference" psssp-ref
page psssp-check "accept or reject a certificate, in exact arithmetic" psssp-check
page psssp-diff "compare solvers with the reference" psssp-diff
for command in $commands; do
  page "psssp-$command" "$("$programs/psssp" --help | sed -n "s/^  $command  *//p")" psssp "$command"
done
