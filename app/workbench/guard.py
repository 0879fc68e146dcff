"""What every request must pass: the workbench's own host name, its token, and a limit of size."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MOST_BYTES = 4_000_000  # a beam file at its limit, twice over, as JSON
POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:;"
POLICY += " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
HEADERS = {"Content-Security-Policy": POLICY, "Referrer-Policy": "no-referrer", "Cache-Control": "no-store"}
HEADERS |= {"X-Content-Type-Options": "nosniff", "Cross-Origin-Resource-Policy": "same-origin"}
PAGE_FILES = "/page/"
WRONG_TOKEN = 403, "the token is missing or wrong; open the whole address that `vierendeel serve` printed"
TOO_LARGE = 413, f"a request may have {MOST_BYTES / 1e6:g} MB"


async def _body_of(request: Request) -> bytes:
    """Read a request, and stop once it has passed the limit of size."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MOST_BYTES:
            break
    return bytes(body)


def _token_of(request: Request) -> str:
    """A script's imports keep its folder, but not its query. So the page's own files have the token in their path."""
    path: str = request.scope.get("path", "")
    if path.startswith(PAGE_FILES):
        return path.removeprefix(PAGE_FILES).partition("/")[0]
    return request.headers.get("authorization", "").removeprefix("Bearer ") or request.query_params.get("token", "")


class Guard:
    """There is no cookie, since a browser would send it to every other port of this machine too."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self._app, self._token = app, token.encode()
        self._hosts = {f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    def _refusal(self, request: Request) -> tuple[int, str] | None:
        headers = request.headers
        if headers.get("host", "").lower() not in self._hosts:
            return 403, "this is not the workbench's own host name"
        if headers.get("origin", f"http://{headers['host']}") != f"http://{headers['host']}":
            return 403, "this request comes from another site"
        if not secrets.compare_digest(_token_of(request).encode(), self._token):
            return WRONG_TOKEN
        return TOO_LARGE if int(headers.get("content-length", "0")) > MOST_BYTES else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        request = Request(scope, receive)
        refusal = self._refusal(request)
        try:
            body = b"" if refusal else await _body_of(request)
        except ClientDisconnect:
            return
        if len(body) > MOST_BYTES:  # it came in chunks, with no length
            refusal = TOO_LARGE
        if refusal:
            challenge = (
                {"WWW-Authenticate": "Bearer"} if refusal == WRONG_TOKEN else {}
            )  # an old page learns of a restart
            await JSONResponse({"error": refusal[1]}, refusal[0], challenge)(scope, receive, send_with_headers)
        else:
            await self._app({**scope, "body": body}, receive, send_with_headers)
