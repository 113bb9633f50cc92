#!/usr/bin/env bash
# Makes the web page as a release does, uses it in Chromium, and runs the example of the C interface.
set -euo pipefail
H3MKIT_PAGE=$(bash release/make_download.sh web -DH3MKIT_WERROR=ON)
export H3MKIT_PAGE
cmake --build build/release --target commands web_tests h3mkit_c
ctest --test-dir build/release --output-on-failure --no-tests=error -j "$(nproc)" -R '^Page\.'

# shellcheck disable=SC2016 # These backticks are Markdown.
sed -n '/^```c$/,/^```$/{/^```/!p}' docs/c-interface.md |
  gcc -std=c99 -Wall -Wextra -Werror -x c - -Itools/web/include -Lbuild/release/lib -lh3mkit -o build/release/c_example
status=0
output=$(LD_LIBRARY_PATH=build/release/lib build/release/c_example samples) || status=$?
[[ $status == 1 ]]
diff <(echo "$output") <(build/release/bin/h3mlint --format jsonl samples)
