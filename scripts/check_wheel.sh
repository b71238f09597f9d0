#!/bin/sh
# Installs the Python package from a wheel and from a git URL, each into a clean environment, and uses it with the
# checkout gone.
set -eu
scripts/setup.sh venv
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Both builds share the dependencies.
export CARGO_TARGET_DIR="$work/target"

git clone --quiet . "$work/source"
cp -R examples/own_filter "$work"
cd "$work"
for way in git wheel; do python3 -m venv "$way"; done
git/bin/pip install --quiet pytest "git+file://$work/source"
wheel/bin/pip wheel --quiet --no-deps ./source
rm -rf source target
wheel/bin/pip install --quiet pytest ./nrcosim-*-abi3-*.whl

for way in git wheel; do
    "$way/bin/nrcosim" example rx --out slot
    "$way/bin/python" -c 'import nrcosim; assert nrcosim.run("slot/rx.json", engine="both").values["crc"]'
    "$way/bin/pytest" -q own_filter
    test -f "$way"/lib/python*/site-packages/nrcosim/py.typed
    echo "PASS install from $way"
done
