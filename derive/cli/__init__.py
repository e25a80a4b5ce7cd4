"""The `derive` command: how it starts and how it ends."""

import gc
import io
import os
import sys
from contextlib import suppress

from derive.errors import DeriveError

BAD_INPUT = 2
INTERRUPTED = 130


def main() -> None:
    if sys.getfilesystemencoding() == "ascii":
        # In such a locale (never on Windows) Python can neither read a Cyrillic argument nor open a Cyrillic name.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-P", "-m", "derive", *sys.argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The matrices here are tiny, and starting a pool of BLAS threads costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports and sheets make many objects without cycles, and the usual search for cycles takes a quarter of the time.
    gc.set_threshold(100_000, 50, 100)
    try:
        _run()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except DeriveError as error:
        print(f"derive: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except OSError as error:
        from derive.text_files import explain

        with suppress(OSError):
            sys.stdout.close()  # or Python would try the unwritten output again at the exit
        if not isinstance(error, BrokenPipeError):
            print(f"derive: {f'{error.filename}: ' if error.filename else ''}{explain(error)}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()  # spares the last collection, which only delays the exit


def _run() -> None:
    from derive.cli.commands import app  # late, so that Ctrl-C during the imports is quiet too

    try:
        app(prog_name="derive")
    finally:
        sys.stdout.flush()
