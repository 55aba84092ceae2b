import os
import pickle
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import sage_krull as sk
from sage_krull._interface.cluster import task
from sage_krull.dask import map_ideals

import pytest
from sage.misc.persist import dumps
from sage.parallel.decorate import parallel

from support import ZZ, ideal, katsura, python
from support.questions import QUESTIONS


def test_other_threads_are_refused():
    I = ideal(ZZ, "x")
    with ThreadPoolExecutor(1) as pool:
        for question in (*QUESTIONS.values(), lambda I: I.krull_dimension()):
            with pytest.raises(RuntimeError, match="main thread"):
                pool.submit(question, I).result()


def test_the_import_in_another_thread_is_refused():
    program = (
        "import concurrent.futures as f; print(f.ThreadPoolExecutor().submit(__import__, 'sage_krull').exception())"
    )
    assert "must be used from the main thread" in python(program)


def test_sages_parallel():
    ideals = [ideal(ZZ, f"{n}*x") for n in (1, 2, 6)]
    found = {args[0].gen(0).lc(): answer for (args, _), answer in parallel(ncpus=2)(sk.fiber_dimensions)(ideals)}
    assert found == {1: {0: 1}, 2: {0: 1, 2: 2}, 6: {0: 1, 2: 2, 3: 2}}


@pytest.fixture(scope="module")
def client():
    distributed = pytest.importorskip("distributed")
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**settings) as cluster, distributed.Client(cluster) as client:
        yield client


def children(client):
    def count():
        import psutil

        return len(psutil.Process().children())

    return list(client.run(count).values())


def test_a_cluster_loses_no_other_result(client):
    def question(I):
        c = I.gen(0).lc()
        if c == 3:
            os.kill(os.getpid(), signal.SIGKILL)
        if c == 4:
            time.sleep(1000)
        return I.krull_dimension("lex") if c == 5 else I.fiber_dimensions()

    ideals = [ideal(ZZ, f"{n}*x") for n in range(1, 8)]
    results = map_ideals(client, question, [*ideals, katsura(12)], timeout=5)
    assert [type(results[i]) for i in (2, 3, 4, 7)] == [ChildProcessError, TimeoutError, sk.NotFreeError, TimeoutError]
    assert [results[i] for i in (0, 1, 5, 6)] == [{0: 1}, {0: 1, 2: 2}, {0: 1, 2: 2, 3: 2}, {0: 1, 7: 2}]

    assert children(client) == [0, 0]


def eventually(condition):
    return any(condition() or time.sleep(0.05) for _ in range(1200))


def test_an_interrupt_leaves_no_child_at_work(client, monkeypatch):
    def interrupt(future):
        assert eventually(lambda: any(children(client)))
        raise KeyboardInterrupt

    monkeypatch.setattr(sk.dask, "_result", interrupt)
    with pytest.raises(KeyboardInterrupt):
        map_ideals(client, lambda I: time.sleep(1000), [ideal(ZZ, "x")] * 12)
    assert eventually(lambda: not any(client.run(lambda dask_worker: dask_worker.state.executing_count).values()))
    assert not any(children(client))


@pytest.mark.parametrize("moment", ["before the task", "while its child starts"])
def test_a_task_that_outlives_its_job_keeps_no_child(moment, monkeypatch):
    worker, started, start = SimpleNamespace(), [], task._start

    def start_and_stop():
        started.append(start())
        task.stop(worker, "job")
        return started[-1]

    monkeypatch.setattr(task, "_start", start_and_stop)
    if moment == "before the task":
        task.stop(worker, "job")
    assert isinstance(task.run(worker, "job", b"", None), OSError)
    assert [process.poll() for process, _ in started] == [-signal.SIGKILL] * (moment != "before the task")


def test_a_busy_child_ends_with_its_worker_where_sigio_is_ignored():
    before = signal.signal(signal.SIGIO, signal.SIG_IGN)  # the child inherits that
    try:
        process, connection = task._start()
    finally:
        signal.signal(signal.SIGIO, before)
    try:
        connection.recv_bytes()
        connection.send_bytes(pickle.dumps((pickle.dumps(sk.strong_groebner_basis), dumps(katsura(12)))))
        process.stdin.close()
        assert process.wait(60) == -signal.SIGKILL
    finally:
        process.kill()


def test_arguments_of_map_ideals(client):
    assert map_ideals(client, sk.krull_dimension, []) == []
    with pytest.raises(TypeError, match="distributed.Client"):
        map_ideals(None, sk.krull_dimension, [])
    with pytest.raises(TypeError, match="callable"):
        map_ideals(client, "krull_dimension", [])
    with pytest.raises(ValueError, match="positive"):
        map_ideals(client, sk.krull_dimension, [], timeout=0)
