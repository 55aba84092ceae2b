"""The two ends of ``sage_krull.dask``: a task on a Dask worker, and the process in which it runs Sage."""
