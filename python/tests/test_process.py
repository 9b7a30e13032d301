"""Each case runs in a Python of its own, which must end, and leave no Java behind."""

import os
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import baryform

START = """
import os, signal, sys, threading, time
import baryform
from baryform import _process

def java():
    assert baryform.eval("x + x", n=1) == "2*x"
    print(_process._current.java.pid, flush=True)
    return _process._current.java.pid

def forever():
    baryform.verify(n=7, r=6)

def soon(*action):
    threading.Timer(0.5, action[0], action[1:]).start()
"""


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def run(script, status=0, **environment):
    """The Java processes that a script has used."""
    command = [
        sys.executable,
        "-W",
        "error::ResourceWarning",
        "-c",
        START + textwrap.dedent(script),
    ]
    env = {**os.environ, **environment}
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, env=env)
    assert (done.returncode, done.stderr) == (status, "")
    pids = done.stdout.split()
    deadline = time.monotonic() + 60
    while any(map(is_running, pids)):
        assert time.monotonic() < deadline, "Java is still running"
        time.sleep(0.05)
    return pids


def test_one_process_serves_every_call_even_after_bad_input():
    first, second = run(
        """
        java()
        try:
            baryform.extend("x +", n=2)
        except ValueError as e:
            assert str(e).startswith("column 4"), e
            java()
        """
    )
    assert first == second


def test_a_process_that_was_killed_is_replaced():
    pids = run(
        """
        os.kill(java(), signal.SIGKILL)
        _process._current.java.wait()
        soon(os.kill, java(), signal.SIGKILL)
        try:
            forever()
        except RuntimeError as e:
            assert "ended during the call" in str(e), e
            java()
        """
    )
    assert len(set(pids)) == 3


def test_ctrl_c_stops_the_work():
    pids = run(
        """
        signal.signal(signal.SIGINT, signal.default_int_handler)
        old = java()
        soon(os.kill, os.getpid(), signal.SIGINT)
        try:
            forever()
        except KeyboardInterrupt:
            assert not os.path.exists(f"/proc/{old}")
            java()
        """
    )
    assert len(set(pids)) == 2


def test_java_ends_with_a_python_that_is_killed_in_a_call():
    assert run("java(); soon(os.kill, os.getpid(), signal.SIGKILL); forever()", -signal.SIGKILL)


def test_python_can_exit_while_a_daemon_thread_is_in_a_call():
    assert run("java(); threading.Thread(target=forever, daemon=True).start(); time.sleep(0.5)")


def test_a_forked_child_has_its_own_process_even_if_a_thread_held_the_lock():
    parent, child, again = run(
        """
        java()
        _process._lock.acquire()
        if os.fork() == 0:
            java()
            sys.exit()
        assert os.wait()[1] == 0
        _process._lock.release()
        java()
        """
    )
    assert parent == again != child


def test_a_pool_of_processes():
    pids = run(
        """
        import multiprocessing
        java()
        def work(i):
            return java()
        with multiprocessing.get_context("fork").Pool(2) as pool:
            pool.map(work, range(4))
        """
    )
    assert len(pids) == 5


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda i: baryform.eval(f"{i}*{i}", n=1), range(200)))
    assert answers == [str(i * i) for i in range(200)]


def test_a_missing_or_broken_java_is_named(tmp_path):
    script = """
        try:
            baryform.eval("x", n=1)
        except RuntimeError as e:
            assert os.environ["SAYS"] in str(e), e
        else:
            sys.exit(1)
        """
    run(script, JAVA_HOME=str(tmp_path), SAYS="no java in JAVA_HOME")
    run(script, JAVA_HOME="", PATH=str(tmp_path), SAYS="no java on the PATH")
    run(script, JAVA_HOME="", JAVA_OPTS="-XX:+NoSuchOption", SAYS="NoSuchOption")


def test_what_java_prints_itself_does_not_disturb_the_answers():
    assert run("java()", JAVA_TOOL_OPTIONS="-verbose:gc -XX:+PrintCommandLineFlags -verbose:class")


def test_running_out_of_memory_is_bad_input():
    script = """
        try:
            baryform.matrix("extension", n=3, k=1, r=40, sparse=True)
        except ValueError as e:
            assert "memory" in str(e), e
            java()
        """
    assert run(script, JAVA_OPTS="-Xmx32m")


def test_sympy_and_scipy_are_optional():
    script = """
        sys.modules["sympy"] = sys.modules["scipy"] = None
        assert baryform.matrix("mass", family="DG", n=1, r=0, exact=True).tolist() == [[1]]
        assert baryform.extend(face={(0, 1): ("1", 0)}, n=2, as_="curl").startswith("(")
        java()
        """
    assert run(script)


def test_limits_hold_for_one_call():
    assert baryform.eval("x^1200", n=1, limit={"degree": 2000}) == "x^1200"
    with pytest.raises(ValueError, match="degree limit"):
        baryform.eval("x^1200", n=1)
