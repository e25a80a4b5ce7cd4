"""Opens the port and runs the page until it is interrupted."""

import errno
import ipaddress
import socket
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path

import uvicorn

from derive.errors import DeriveError
from derive.web.app import LOOPBACK_NAMES, make_app
from derive.web.pool import Pool

_MOST_CONNECTIONS = 1000
_SECONDS_TO_STOP = 2


def serve(
    sources: Sequence[Path], host: str, port: int, announce: Callable[[str], None], solutions: bool = True
) -> None:
    """`announce` gets the page's address once the problems are loaded."""
    with _listener(host, port) as listener, closing(Pool(sources)) as pool:
        bound, port = listener.getsockname()[:2]
        address = ipaddress.ip_address(bound)
        name = "localhost" if address.is_unspecified else f"[{bound}]" if address.version == 6 else bound
        hosts = dict.fromkeys([*LOOPBACK_NAMES, name, host.lower()]) if address.is_loopback else None
        config = uvicorn.Config(
            make_app(pool, hosts, solutions), log_level="warning", ws="none", server_header=False,
            limit_concurrency=_MOST_CONNECTIONS, timeout_graceful_shutdown=_SECONDS_TO_STOP,
        )  # fmt: skip
        announce(f"http://{name}:{port}/")
        _Server(config, pool).run([listener])


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, pool: Pool) -> None:
        super().__init__(config)
        self._pool = pool

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """Stops the workers first, or a long derivation would outlast Ctrl+C."""
        self._pool.close()
        await super().shutdown(sockets)


def _listener(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda each: each[0] != socket.AF_INET)
        listener = socket.create_server(address[:2], family=family)
    except (OSError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise DeriveError(f"port {port} is already in use; choose another with --port") from None
        raise DeriveError(f"cannot listen on '{host}', port {port}: {getattr(error, 'strerror', error)}") from None
    # Otherwise a response's body waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
