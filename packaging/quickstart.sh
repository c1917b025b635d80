#!/usr/bin/env bash
# Installs what is missing on Debian 12, builds a release into build/, and runs, tests or lints it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

program_packages=(g++ cmake ninja-build qt6-base-dev qt6-svg-dev qt6-qpa-plugins libgl-dev libqcustomplot-dev
    libboost-dev libeigen3-dev libfmt-dev nlohmann-json3-dev pkgconf libfast-float-dev libfftw3-dev libhwy-dev libtbb-dev librandom123-dev
    libgmsh-dev libsuitesparse-dev libopenblas0-pthread libpagmo-dev libboost-serialization-dev libdxflib-dev
    libhdf5-dev libmatio-dev libsndfile1-dev libuchardet-dev
    libxlsxwriter-dev libxxhash-dev libzip-dev zlib1g-dev fontconfig fonts-dejavu-core fonts-liberation2)
test_packages=(libmuparser-dev poppler-utils)
benchmark_packages=(calculix-ccx mawk time)
fuzz_packages=(clang-19 libclang-rt-19-dev)
package_packages=(dpkg-dev file)
lint_packages=(clang-format-19 clang-tidy-19)

usage() {
    cat <<'TEXT'
Usage: packaging/quickstart.sh COMMAND

  run [ARGS]   Build and start StayLife with these arguments. Without any it opens the Hovenring
               example or, if there is no display, assesses it and writes hovenring-report.pdf.
  test         Build and run all tests, without a display.
  package      Build the Debian package, as build/staylife_VERSION_ARCHITECTURE.deb.
  benchmark [window|modes|cracks|stochastic|plates|solid|records|identification|schedule|random-solids [COUNT]]
               Build and run the benchmarks, or one group of them.
  fuzz [SECONDS]
               Fuzz the readers of tables, records and projects, for 600 seconds unless told, in build/fuzz.
  lint         Check all code with clang-format and clang-tidy.
TEXT
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. Needed are the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Standard output is left to the program, so that `run assess FILE --json` can be piped.
build_targets() {
    local options=(-DCMAKE_BUILD_TYPE=Release)
    if [[ ! -f $build/CMakeCache.txt ]]; then
        options+=(-G Ninja -DBUILD_TESTING=OFF)
    fi
    if [[ $1 != staylife ]]; then
        options+=(-DBUILD_TESTING=ON)
    fi
    cmake -S "$root" -B "$build" --log-level=WARNING "${options[@]}" >&2
    cmake --build "$build" --parallel "$(nproc)" --target "$@" >&2
}

run() {
    install_missing "${program_packages[@]}"
    build_targets staylife
    if (($# > 0)); then
        exec "$build/staylife" "$@"
    elif [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$build/staylife" --example hovenring
    fi
    "$build/staylife" assess --example hovenring --report hovenring-report.pdf
    echo "There is no display, so the report was written to $PWD/hovenring-report.pdf"
}

# An input that fails is left in build/fuzz.
fuzz() {
    local limits=(-max_total_time="$1" -timeout=20 -rss_limit_mb=2048)
    cmake -S "$root" -B "$build/fuzz" -G Ninja -DCMAKE_CXX_COMPILER=clang++-19 -DSTAYLIFE_FUZZ=ON --log-level=WARNING
    cmake --build "$build/fuzz" --parallel "$(nproc)" --target table_fuzzer record_fuzzer project_fuzzer
    cd "$build/fuzz"
    mkdir -p tables records projects
    cp "$root"/resources/examples/*.csv tables
    cp "$root"/tests/data/records/*.{tdms,uff,at2,mat} records
    cp "$root"/tests/data/*.staylife projects
    tests/fuzz/table_fuzzer "${limits[@]}" -max_len=6000 tables
    tests/fuzz/record_fuzzer "${limits[@]}" -max_len=6000 records
    tests/fuzz/project_fuzzer "${limits[@]}" -max_len=20000 projects
}

lint() {
    find "$root"/{app,core,ui,tests} \( -name '*.cpp' -o -name '*.h' \) -print0 |
        xargs -0 clang-format-19 --dry-run --Werror
    # Nearly each unit holds the sources of one folder; the header filter makes clang-tidy report on them.
    sed -n 's|^ *"file": "\(.*\)",\?$|\1|p' "$build/compile_commands.json" | grep -v -e _autogen/ -e /qrc_ |
        xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy-19 -p "$build" --quiet --config-file="$root/.clang-tidy" \
            --exclude-header-filter="^$build/"
    # The example is built only against an installed library.
    mkdir -p "$build/include/staylife"
    cp "$root/core/api/staylife.h" "$build/include/staylife"
    clang-tidy-19 --quiet "$root/tests/package/example/lives.cpp" -- -std=c++17 -isystem "$build/include"
}

case ${1:-} in
run)
    run "${@:2}"
    ;;
test)
    install_missing "${program_packages[@]}" "${test_packages[@]}"
    build_targets all
    ctest --test-dir "$build" --output-on-failure --no-tests=error --parallel "$(nproc)"
    ;;
package)
    install_missing "${program_packages[@]}" "${package_packages[@]}"
    build_targets staylife staylife_library
    cpack --config "$build/CPackConfig.cmake" -B "$build"
    ;;
benchmark)
    install_missing "${program_packages[@]}" "${test_packages[@]}" "${benchmark_packages[@]}"
    build_targets staylife_benchmark
    "$build/tests/staylife_benchmark" "${@:2}"
    ;;
fuzz)
    install_missing "${program_packages[@]}" "${test_packages[@]}" "${fuzz_packages[@]}"
    fuzz "${2:-600}"
    ;;
lint)
    install_missing "${program_packages[@]}" "${test_packages[@]}" "${lint_packages[@]}"
    build_targets all
    lint
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
