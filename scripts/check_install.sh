#!/bin/sh
# Installs the committed tree in both ways that users do. Each binary must work in an empty folder, with its sources gone.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Both installs share one build of the dependencies.
export CARGO_TARGET_DIR="$work/target"

git clone --quiet . "$work/source"
cd "$work"
cargo install --quiet --locked --git "file://$work/source" --root from-git nrcosim

(cd source && cargo package --quiet --locked --workspace --exclude nr-c --exclude nr-python --no-verify)
mkdir packages
for package in target/package/*.crate; do tar -xzf "$package" -C packages; done
rm -rf source
for folder in "$work"/packages/nr-*; do
    name=$(basename "${folder%-*}")
    set -- "$@" --config "patch.crates-io.$name.path=\"$folder\""
done
cargo install --quiet --locked --path packages/nrcosim-* --root from-packages "$@"
rm -rf packages target

for root in from-git from-packages; do
    mkdir "$root/empty"
    (
        cd "$root/empty"
        ../bin/nrcosim cosim
        ../bin/nrcosim export dmrs_x1 --board zcu208 --out dmrs_x1
        test -s dmrs_x1/rtl/dmrs_x1.v
    )
    echo "PASS install $root"
done
