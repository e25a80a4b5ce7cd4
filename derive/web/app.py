"""The routes, and the guard that every request passes."""

import json
from collections.abc import Collection
from functools import partial
from http import HTTPStatus
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from derive.bundled_files import TEMPLATES
from derive.model.languages.language import default_language, known_languages
from derive.render.output import stylesheet
from derive.web.catalogue import page_languages, page_phrases
from derive.web.pool import Pool
from derive.web.queries import LONGEST_SEARCH, MOST_BYTES, Query, Refusal, known_language, read_query
from derive.web.withholding import without_solutions

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "[::1]")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def make_app(pool: Pool, hosts: Collection[str] | None = LOOPBACK_NAMES, solutions: bool = True) -> Starlette:
    """The application with all its routes. `hosts` are the host names that it answers to, and None allows any."""

    async def problems(request: Request) -> Response:
        language, search = (
            known_language(request.query_params.get("lang", default_language())),
            request.query_params.get("q", ""),
        )
        return _json(pool.contents.listed(language, search[:LONGEST_SEARCH]))

    async def answer(route: str, query: Query) -> Any:
        return await pool.answer(route, query if solutions else without_solutions(route, query))

    async def paper(route: str, request: Request) -> Response:
        return _json(await answer(route, await _query_of(request)))

    async def pdf(request: Request) -> Response:
        query = await _query_of(request)
        content = await answer("pdf", query)
        name = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(query.problem)}.pdf"}
        return Response(content, headers=_HEADERS | name, media_type="application/pdf")

    routes = [
        *_assets(),
        Route("/api/problems", problems),
        *(Route(f"/api/{each}", partial(paper, each), methods=["POST"]) for each in ("statement", "check", "solution")),
        Route("/api/pdf", pdf, methods=["POST"]),
    ]
    return Starlette(
        routes=routes,
        middleware=[] if hosts is None else [Middleware(_HostCheck, hosts)],
        exception_handlers={Refusal: _refused, HTTPException: _refused},
    )


class _HostCheck:
    """Refuses other host names, so that a site which points its own name at this machine cannot read the page."""

    def __init__(self, app: ASGIApp, hosts: Collection[str]) -> None:
        self._app, self._hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] == "http":
            host = Headers(scope=scope).get("host", "").lower()
            name, _, port = host.rpartition(":")
            if (name if port.isdigit() else host) not in self._hosts:
                app = _json({"error": f"this server answers only to {', '.join(self._hosts)}"}, HTTPStatus.BAD_REQUEST)
        await app(scope, receive, send)


def _assets() -> list[Route]:
    """The routes of the static files. They are read once here, so that no request ever opens a file."""

    async def asset(content: str, suffix: str, _request: Request) -> Response:
        return Response(content, headers=_HEADERS, media_type=_MEDIA_TYPES[suffix])

    files = [path for path in (TEMPLATES / "web").iterdir() if path.suffix in _MEDIA_TYPES]
    phrases = json.dumps({language: page_phrases(language) for language in known_languages()})
    assets = {path.name: path.read_text(encoding="utf-8") for path in files}
    assets |= {"sheet.css": stylesheet(), "phrases.js": f"export default {phrases};"}
    assets["languages.js"] = f"export default {json.dumps(page_languages())};"
    return [
        Route("/" + name.removesuffix("index.html"), partial(asset, content, name[name.rindex(".") :]))
        for name, content in assets.items()
    ]


async def _query_of(request: Request) -> Query:
    # Another site's form cannot send this type.
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        raise Refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "send the body as application/json")
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > MOST_BYTES:
                raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"the body is larger than {MOST_BYTES} bytes")
    except ClientDisconnect:
        raise Refusal(HTTPStatus.BAD_REQUEST, "the body is cut short") from None
    return read_query(bytes(body))


async def _refused(_request: Request, error: Exception) -> Response:
    if isinstance(error, Refusal):
        return _json({"error": error.message, **error.particulars}, error.status)
    assert isinstance(error, HTTPException)
    response = _json({"error": error.detail.lower()}, error.status_code)
    response.headers.update(error.headers or {})
    return response


def _json(content: Any, status: int = HTTPStatus.OK) -> Response:
    # Escaped to ASCII, since a request's JSON can hold half a surrogate pair, which UTF-8 cannot.
    return Response(json.dumps(content), status, _HEADERS, "application/json")
