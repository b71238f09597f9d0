#!/bin/sh
# Puts libnrcosim from a folder of cargo's into lib/ and include/: bindings/c/lay_out.sh target/release PREFIX
set -eu
here=$(dirname "$0")
mkdir -p "$2/lib/pkgconfig" "$2/include"
for library in "$1"/libnrcosim.a "$1"/libnrcosim.so "$1"/libnrcosim.dylib; do
    [ ! -f "$library" ] || install -m 644 "$library" "$2/lib"
done
install -m 644 "$here/nrcosim.h" "$2/include"
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$here/../../Cargo.toml")
sed "s/@VERSION@/$version/" "$here/nrcosim.pc.in" >"$2/lib/pkgconfig/nrcosim.pc"
