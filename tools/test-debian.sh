#!/bin/sh
# Run the tests on Debian's sagemath. If that is missing it is installed, which needs root. Arguments go to pytest.
set -e
cd "$(dirname "$0")/.."
packages="sagemath python3-pytest python3-hypothesis"
if ! dpkg -s $packages >/dev/null 2>&1; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $packages
fi
PYTHONPATH="$PWD" exec /usr/bin/sage -python -m pytest "$@"
