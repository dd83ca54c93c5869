#!/usr/bin/env bash
# Installs the packaged crate outside the checkout, and builds a new project with it.
# Run it after `cargo build`: the compiled dependencies are used again.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

metadata=$(cargo metadata --no-deps --format-version 1)
folder() { sed -E "s/.*\"$1\":\"([^\"]*)\".*/\1/" <<<"$metadata"; }
target=$(folder target_directory)
version=$(cargo pkgid | sed 's/.*[#@]//')

cargo package --locked --no-verify --allow-dirty --quiet
# The crate's files have a fixed date, long past; with it, cargo would see nothing to compile.
tar --extract --touch --directory "$scratch" --file "$target/package/gumdoc-$version.crate"

# A setting of its own keeps this build of gumdoc apart from the checkout's.
CARGO_BUILD_BUILD_DIR=$(folder build_directory) cargo install --debug --locked \
  --config profile.dev.package.gumdoc.incremental=false \
  --path "$scratch/gumdoc-$version" --target-dir "$target" --root "$scratch/installed"
rm -r "$scratch/gumdoc-$version"

gumdoc=$scratch/installed/bin/gumdoc
for language in en zh-CN; do
  "$gumdoc" init "$scratch/计量 $language" --lang "$language"
  cd "$scratch/计量 $language"
  "$gumdoc" build --typst embedded 2>"$scratch/warnings" || { cat "$scratch/warnings"; exit 1; }
  diff /dev/null "$scratch/warnings"
  for format in md typ pdf docx html json; do
    [ -s "output/example.$format" ] || { echo "no output/example.$format" >&2; exit 1; }
  done
  "$gumdoc" build --check
done
