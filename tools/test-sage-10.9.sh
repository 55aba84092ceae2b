#!/bin/sh
# Run the tests on Sage 10.9, as the wheel sagelite, which is installed on first use. Arguments go to pytest.
is_3_12() { "$1" -c 'import sys; sys.exit(sys.version_info[:2] != (3, 12))' 2>/dev/null; }
for python in "$PYTHON" python3.12 python3 \
    "$(PYENV_VERSION=3.12 pyenv which python3.12 2>/dev/null)" "$(uv python find --system 3.12 2>/dev/null)"; do
    if is_3_12 "$python"; then
        exec "$python" "$(dirname "$0")/run.py" --install sage-10.9 test "$@"
    fi
done
echo "Sage 10.9 is tested on Python 3.12, and none was found. Install one, or set PYTHON to its path." >&2
exit 1
