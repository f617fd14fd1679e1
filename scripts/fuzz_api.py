"""Runs schemathesis against a server of its own: on SQLite, or under scripts/with-postgres on PostgreSQL.

Usage: fuzz_api.py FMEA_BINARY
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import urllib.request
from http.cookiejar import CookieJar
from pathlib import Path
from typing import Any

EXAMPLE = Path(__file__).parents[1] / "examples" / "pump-pfmea.xlsx"
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
# The first never ends. The others would end the session, or put the study out of reach.
LEFT_OUT = ["get-studies-study-events", "delete-session", "post-studies-study-archive"]


class Client:
    def __init__(self, url: str) -> None:
        self.url, self.cookies = url, CookieJar()
        self.opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(self.cookies)
        )

    def post(self, path: str, body: bytes | dict[str, Any]) -> dict[str, str]:
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        headers = {"Content-Type": "application/json", "X-Fmea": "1"}
        with self.opener.open(urllib.request.Request(f"{self.url}/api/{path}", data, headers)) as answer:
            result: dict[str, str] = json.load(answer)
            return result

    def join(self, link: str, login: str) -> dict[str, Any]:
        account = {"login": login, "name": login, "password": "correct horse"}
        return self.post("links/accept", {"secret": link.rsplit("/", 1)[1], **account})


def populate(admin: Client, link: str) -> dict[str, str]:
    """Things that exist, so that requests get past the 404."""
    admin.join(link, "admin")
    other = Client(admin.url).join(admin.post("invitations", {"name": "other"})["link"], "other")
    upload = admin.post("uploads?name=pump.xlsx", EXAMPLE.read_bytes())["id"]
    study = admin.post("studies", {"example": "cooling"})["id"]
    admin.post(f"studies/{study}/revisions", {"name": "A", "version": 0})
    comment = admin.post(f"studies/{study}/comments", {"node": "c1", "text": "Why?"})["id"]
    return {"study": study, "upload": upload, "comment": comment, "number": "1", "user": other["user"]["id"]}


def main(binary: str) -> int:
    postgres = os.environ.get("FMEA_TEST_POSTGRES")
    database = f"{postgres}/postgres" if postgres else "fmea.sqlite"
    with tempfile.TemporaryDirectory() as folder, Path(folder, "log").open("w") as log:
        command = [os.path.abspath(binary), "serve", "--listen=0", "--lang=en", f"--database={database}"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=log, text=True) as server:
            try:
                assert server.stdout
                link = re.findall(r"http://\S+", server.stdout.readline() + server.stdout.readline())[-1]
                admin = Client(link.split("/#")[0])
                known = "".join(f'"path.{name}" = "{it}"\n' for name, it in populate(admin, link).items())
                Path(folder, "schemathesis.toml").write_text(f"[parameters]\n{known}")
                cookie = "; ".join(f"{cookie.name}={cookie.value}" for cookie in admin.cookies)
                run = [
                    str(Path(sys.executable).with_name("schemathesis")),
                    "run",
                    f"{admin.url}/api/openapi.json",
                ]
                run += [f"--checks={CHECKS}", "--max-examples=30", "--seed=1", "--phases=coverage,fuzzing"]
                run += [f"--header=Cookie: {cookie}", "--header=X-Fmea: 1", "--request-timeout=120"]
                run += [f"--exclude-operation-id={operation}" for operation in LEFT_OUT]
                return subprocess.run(run, cwd=folder, check=False).returncode
            finally:
                server.terminate()


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
