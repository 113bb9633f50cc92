#!/usr/bin/env bash
# sanitizers.sh asan|tsan [CTEST ARG...]: builds that preset and runs its tests.
# The build of asan also shows that clang compiles and links the commands without a warning.
set -euo pipefail
cmake --preset "$1" --log-level=WARNING >/dev/null
cmake --build --preset "$1" -- -k 0 >"build/$1/log" || { cat "build/$1/log" && exit 1; }

# Reports go to files, because a test may expect its command to fail, or not look at how it ended. Some tests run as
# another user.
reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT
chmod 1777 "$reports"
options=log_path=$reports/report
# libarchive calls mktime. Without TZ, glibc then frees and allocates the zone's name under a lock that TSan cannot see.
export TZ=UTC0
# Copies of an exception share its memory. libstdc++ counts the copies with atomics that TSan cannot see.
printf 'race:%s\n' 'std::runtime_error::~runtime_error' 'exception_ptr::_M_release' >"$reports/suppressions"
chmod 644 "$reports/suppressions"
status=0
ASAN_OPTIONS=$options UBSAN_OPTIONS=$options:print_stacktrace=1 TSAN_OPTIONS=$options:suppressions=$reports/suppressions \
  ctest --preset "$1" -j "$(nproc)" "${@:2}" || status=$?
for report in "$reports"/report.*; do
  [[ -e $report ]] || continue
  cat "$report"
  status=1
done
exit "$status"
