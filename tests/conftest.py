"""Which test files share a process varies from run to run, so no test may depend on the ones before it."""

from support import forget_rings_over_quotients


def pytest_runtest_setup():
    forget_rings_over_quotients()
