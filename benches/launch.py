"""launch.py RESULT COMMAND...: writes the wall and CPU seconds, peak bytes and exit status.

A child's peak memory starts at its parent's, so this small process stands between the
benchmark and what it measures.
"""

import os
import sys
import time

start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
seconds = time.perf_counter() - start
cpu = usage.ru_utime + usage.ru_stime
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
with open(sys.argv[1], "w", encoding="ascii") as result:
    print(seconds, cpu, peak, os.waitstatus_to_exitcode(status), file=result)
