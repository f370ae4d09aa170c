# shellcheck shell=sh disable=SC2154
# Keeps a runnable copy of the product in .build, named after the sources that it was built from.
# A later build leaves the files of a running workbench alone. Needs $root.

# The folder that holds, or would hold, the product for the sources as they are now.
current_product() {
  sum=$(cd "$root" && find pom.xml bundles features targetplatform examples releng/codegen releng/org.ecoloop.product \
    \( -name target -o -name src-gen -o -name test -o -name '*.tests' -o -name '.*' \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
  printf '%s\n' "$root/.build/product-${sum%% *}"
}

# keep_product FOLDER: moves a copy of what Maven built to FOLDER, and drops all but the last few.
keep_product() {
  [ -d "$1" ] && return 0
  built=$root/releng/org.ecoloop.product/target/products/org.ecoloop.product
  case $(uname) in
    Darwin) built=$built/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
    *) built=$built/linux/gtk/x86_64 ;;
  esac
  rm -rf "$1.new"
  cp -R "$built" "$1.new"
  cp "$root/releng/org.ecoloop.product/start/ecoloop" "$1.new/"
  cp -R "$root/examples" "$1.new/"
  mv "$1.new" "$1"
  # shellcheck disable=SC2012
  ls -dt "$root"/.build/product-* | tail -n +4 | while IFS= read -r old; do rm -rf "$old"; done
  # The first command prepares faster starts.
  "$1/ecoloop" --version >/dev/null 2>&1 || true
}
