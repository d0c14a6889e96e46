#!/bin/bash
# fetch.sh FOLDER PACKAGE...: unpacks each source package, with Debian's patches, as FOLDER/PACKAGE.
#
# It asks the mirrors that the system already uses, through a private list of sources, so it needs
# no root and changes no setting. apt checks each file against the archive's signed index.
set -euo pipefail

fail() {
    echo "fetch.sh: $1" >&2
    exit 1
}

command -v apt-get >/dev/null || fail "the libraries' sources come through apt-get"
command -v dpkg-source >/dev/null || fail "dpkg-source is missing: install dpkg-dev"
mkdir -p "$1"
folder=$(cd "$1" && pwd)
shift
work=$(mktemp -d "$folder/fetch.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p lists/partial cache parts

# shellcheck disable=SC2016 # apt fills these in
apt-get indextargets --format '$(ORIGIN) deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' |
    sed -nE 's/^(Debian|Ubuntu|Raspbian) (deb-src .* (main|universe))$/\2/p' | sort -u >sources.list
[[ -s sources.list ]] || fail "apt knows no mirror of Debian: run apt-get update as root"

private=(-o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/parts"
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache"
    -o "APT::Sandbox::User=$(id -un)" -o APT::Get::AllowUnauthenticated=false
    -o Acquire::AllowInsecureRepositories=false)
apt-get -qq "${private[@]}" update

# The newest first. A mirror may list an update that it does not hold yet.
versions() {
    apt-cache "${private[@]}" showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV
}

fetch() {
    local version
    for version in $(versions "$1"); do
        if apt-get -qq "${private[@]}" source --only-source --download-only "$1=$version"; then
            # apt has checked the files, and the key of whoever uploaded them is seldom installed.
            dpkg-source -q --no-check --no-copy -x "$1_${version#*:}.dsc" "$1"
            echo "$version" >"$1/fetched-version"
            rm -rf "${folder:?}/$1"
            mv "$1" "$folder"
            return
        fi
        echo "fetch.sh: cannot fetch $1 $version, so trying the version before it" >&2
    done
    fail "cannot fetch the source of $1"
}

for package; do
    fetch "$package"
done
