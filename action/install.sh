#!/usr/bin/env bash
# install.sh key: names the cache of the build. install.sh commands: builds them unless they are cached, and adds them
# to the PATH of the job.
set -euo pipefail
cd "$(dirname "$0")/.."
bin=$RUNNER_TEMP/h3mkit-bin

if [[ $1 == key ]]; then
  # hashFiles of GitHub cannot read the folder of an action. The commands use the system's libraries.
  hash=$(find CMakeLists.txt CMakePresets.json cmake db lib rules tools /etc/os-release -xtype f -print0 |
    LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum)
  echo "key=h3mkit-$(uname -m)-${hash%% *}" >>"$GITHUB_OUTPUT"
  exit
fi

if [[ ! -x $bin/h3mlint ]]; then
  bash run h3mlint --version
  mkdir -p "$bin"
  cp build/release/bin/* "$bin"
else
  bash run packages
fi
echo "$bin" >>"$GITHUB_PATH"
