# Sourced by ./run, ./run-tests and .ci/run. All that it prints goes to stderr.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build="$root/build"
configure_options=()

missing_packages() {
    local wanted
    # shellcheck disable=SC1091
    wanted=$(awk -v except="!$(source /etc/os-release && echo "${VERSION_CODENAME:-}")" \
        '/^[a-z0-9]/ && $2 != except { print $1 }' "$root/scripts/$1" | sort)
    # shellcheck disable=SC2086
    comm -23 <(echo "$wanted") \
        <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' $wanted 2>/dev/null | sed -n 's/^installed //p' | sort -u)
}

# Those of the list that is named, or else of packages.txt.
install_packages() {
    local list=${1:-packages.txt}
    if ! command -v dpkg-query >/dev/null; then
        [[ -d $build ]] || echo "This is not Debian, so install the likes of scripts/$list yourself." >&2
        return
    fi
    local missing as_root=()
    mapfile -t missing < <(missing_packages "$list")
    ((${#missing[@]} > 0)) || return 0
    echo "Installing these Debian packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    # One source that cannot be reached need not stop the rest.
    "${as_root[@]}" apt-get update -qq >&2 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# OpenVINO runs the pretrained models. Debian has no package, so it comes from its makers' wheel.
install_runtime() {
    local version=2026.5.1 folder="$root/.cache/openvino"
    [[ -d $folder/openvino-$version.dist-info ]] && return
    echo "Fetching OpenVINO $version, which runs the pretrained models." >&2
    rm -rf "$folder.part"
    if python3 -m pip install --quiet --disable-pip-version-check --root-user-action=ignore --retries 1 --timeout 15 \
        --no-deps --no-compile --only-binary :all: --target "$folder.part" "openvino==$version" >&2 </dev/null; then
        rm -rf "$folder"
        mv "$folder.part" "$folder"
    else
        echo "OpenVINO could not be had, so sounds will not be recognised. The next run tries again." >&2
    fi
}

# An independent parser of Reaper projects, for one test. Debian has no package.
install_reaper_parser() {
    [[ -d $root/.cache/rpp/rpp ]] ||
        python3 -m pip install --quiet --disable-pip-version-check --root-user-action=ignore --retries 1 --timeout 15 \
            --no-compile --only-binary :all: --target "$root/.cache/rpp" rpp==0.5 >&2 </dev/null ||
        echo "The Python package rpp could not be had, so the test of Reaper projects is skipped." >&2
}

# Frisson works without them, and says itself what could not be had. A folder of the user's own is left alone.
fetch_models() {
    [[ -n ${FRISSON_MODELS:-} ]] || "$build/bin/frisson" models fetch --quick >/dev/null || true
}

# Builds the targets named, and says nothing if they are up to date.
build_targets() {
    mkdir -p "$build"
    (
        flock 9 # Two scripts started together must not build in one folder at once.
        install_runtime
        if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$build/CMakeCache.txt" || [[ ! -f $build/build.ninja ]]; then
            echo "Building Frisson. The first time takes a few minutes." >&2
            cmake --fresh -S "$root" -B "$build" -G Ninja --log-level=WARNING "${configure_options[@]}" >&2 || exit 1
        fi
        if [[ -n ${FRISSON_WARNINGS_AS_ERRORS:-} ]]; then
            cmake -B "$build" -S "$root" --log-level=WARNING "-DFRISSON_WARNINGS_AS_ERRORS=$FRISSON_WARNINGS_AS_ERRORS" >&2 || exit 1
        fi
        cmake --build "$build" --parallel "$(nproc)" --target "$@" 2>&1 </dev/null |
            sed -u -e '/Re-checking globbed directories/d' -e '/^ninja: no work to do/d' >&2
    ) 9>"$build/.lock"
}

# Arguments go to ctest.
run_tests() {
    if [[ -n ${FRISSON_REFERENCE_DATA:-} ]]; then
        FRISSON_REFERENCE_DATA=$(realpath "$FRISSON_REFERENCE_DATA") # The tests run in other folders.
    fi
    # At the priority of the studio's searches, which the other tests would otherwise starve.
    nice -n 10 ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --no-tests=error "$@"
}
