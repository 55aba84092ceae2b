#!/bin/sh
# Run the tests on the small passagemath, which has no sage.all. Arguments go to pytest.
exec python3 "$(dirname "$0")/run.py" --install small test "$@"
