"""What the page can ask for. Each answer is a thin call to the rest of the package."""

import json
import threading
from collections.abc import Callable, Mapping
from importlib.resources import files
from typing import Any

from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from vierendeel.cases.reading.errors import AnalysisError, InputError
from vierendeel.cases.reading.limits import MAX_FILE_BYTES
from vierendeel.cases.reading.schema import Choice
from vierendeel.cases.schema.settings import MODELS
from vierendeel.fe.records.quantities import ALL_LEVELS, LABELS
from vierendeel.methods.codes.design_by_analysis import FORMAT_OF_CODE
from vierendeel.results.result import RESULT_FILE
from vierendeel.workbench import form
from vierendeel.workbench.editing import edited
from vierendeel.workbench.folder import Conflict, Folder, Outside
from vierendeel.workbench.guard import PAGE_FILES
from vierendeel.workbench.job_queue import Job
from vierendeel.workbench.jobs import BEAM_ARCHIVE, Jobs
from vierendeel.workbench.preview import preview
from vierendeel.workbench.sources import Source, data_digest
from vierendeel.workbench.storage import Storage, key_of

Asked = Mapping[str, Any]
STATIC = {path.name: path for path in (files("vierendeel.workbench") / "static").iterdir()}
STATIC["scene.js"] = files("vierendeel.results.reports") / "templates/scene.js"
STATIC["plotly.js"] = files("plotly") / "package_data/plotly.min.js"
MEDIA = {"js": "text/javascript", "css": "text/css"}
STATUS = {Outside: 403, Conflict: 409, AnalysisError: 500}


def _json(content: Any, status: int = 200) -> Response:
    plain = json.loads(json.dumps(content, default=str), parse_constant=lambda _: None)
    return Response(json.dumps(plain), status, media_type="application/json")


def _endpoint(answer: Callable[[Asked], Any]) -> Callable[[Request], Response]:
    def respond(request: Request) -> Response:
        try:
            asked = json.loads(request.scope["body"] or "{}") | dict(request.query_params) | request.path_params
            found = answer(asked)
        except (InputError, AnalysisError) as error:
            return _json({"error": str(error)}, STATUS.get(type(error), 400))
        except Exception as error:  # a request that the page would not make, or a fault of ours
            return _json({"error": f"{type(error).__name__}: {error}"}, 400)
        return found if isinstance(found, Response) else _json(found)

    return respond


def _text(asked: Asked) -> str:
    if len(asked["text"].encode()) > MAX_FILE_BYTES:
        raise InputError(f"the text is larger than the limit of {MAX_FILE_BYTES / 1e6:g} MB")
    return str(asked["text"])


def _shown(job: Job) -> dict[str, Any]:
    status = job.status  # first, so that an ended job has all its figures
    return job.shown | {"status": status}


def _download(content: bytes, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type="application/octet-stream", headers=headers)


class Workbench:
    """`first` is the kind and the name of the beam that the page opens with.

    Unless the user has chosen that beam, the latest unsaved one takes its place.
    """

    def __init__(
        self, folder: Folder, storage: Storage, jobs: Jobs, token: str, first: tuple[str, str], is_first_chosen: bool
    ) -> None:
        self._folder = folder
        self._storage = storage
        self._jobs = jobs
        self._token = token
        self._first = {"first": first, "is_first_chosen": is_first_chosen}
        self._drawing = threading.Lock()  # matplotlib's settings are global

    def routes(self) -> list[Route]:
        reading = {"/": self.page, "/static/{name}": self.static, PAGE_FILES + "{token}/{name}": self.static}
        reading |= {"/api/start": self.start, "/api/beams": self.beams, "/api/drafts/{id}": self.draft}
        of_a_job = {"": self.job, "/frame": self.frame, "/cut": self.cut}
        of_a_job |= {"/result.h5": self.result_file, "/report.html": self.report, "/beam.zip": self.beam_archive}
        reading |= {f"/api/jobs/{{id:int}}{path}": answer for path, answer in of_a_job.items()}
        on_files = self.open, self.edit, self.save, self.keep, self.watch
        on_jobs = self.run, self.modes, self.study, self.map, self.cancel, self.pin
        found = [Route(path, _endpoint(answer)) for path, answer in reading.items()]
        return found + [Route(f"/api/{act.__name__}", _endpoint(act), methods=["POST"]) for act in on_files + on_jobs]

    def page(self, _: Asked) -> Response:
        page = STATIC["index.html"].read_text(encoding="utf-8")
        return HTMLResponse(page.replace("@TOKEN@", self._token).replace("@FOLDER@", key_of(self._folder.root)))

    def static(self, asked: Asked) -> Response:
        if asked["name"] not in STATIC or (kind := asked["name"].rpartition(".")[2]) not in MEDIA:
            return _json({"error": "there is no such file"}, 404)
        return Response(STATIC[asked["name"]].read_bytes(), media_type=MEDIA[kind])

    def start(self, _: Asked) -> Any:
        """Return all that does not change while the workbench runs, and the beams that can be opened."""
        return self._first | {
            "schema": form.fields(),
            "lists": form.lists(),
            "safety_formats": FORMAT_OF_CODE,
            "beams": self._folder.listing(),
            "fields": {key: label.partition(",")[0] for key, label in LABELS.items()},
            "levels": ALL_LEVELS,
            "is_lasting": self._storage.is_lasting,
        }

    def beams(self, _: Asked) -> Any:
        return self._folder.listing()

    def watch(self, asked: Asked) -> Any:
        """Return all that can change without the page: its file on the disk, its data, the jobs and the drafts."""
        return {
            "on_disk": self._folder.on_disk(asked["file"]) if asked.get("file") else None,
            "data": data_digest(self._folder, asked.get("data_files", ())),
            "jobs": self._jobs.listed(),
            "drafts": self._storage.drafts(),
        }

    def open(self, asked: Asked) -> Any:
        return self._folder.open(asked["kind"], asked["name"])

    def edit(self, asked: Asked) -> Any:
        return preview(self._folder, edited(_text(asked), asked.get("changes", ())), asked["file"])

    def save(self, asked: Asked) -> Any:
        """`on_disk` is the text as it now reads back, in which unusual spaces and line ends are plain ones."""
        self._folder.save(asked["file"], _text(asked), asked.get("on_disk"), bool(asked.get("overwrite")))
        return {"beams": self._folder.listing(), "on_disk": self._folder.on_disk(asked["file"])}

    def keep(self, asked: Asked) -> Any:
        self._storage.put_draft(asked["id"], asked["draft"])
        return {}

    def draft(self, asked: Asked) -> Any:
        return self._storage.draft(asked["id"])

    def _source(self, asked: Asked) -> Source:
        return Source(self._folder, _text(asked), asked["file"])

    def run(self, asked: Asked) -> Any:
        return _shown(self._jobs.run(self._source(asked), Choice(MODELS)(asked["model"])))

    def study(self, asked: Asked) -> Any:
        return _shown(self._jobs.study(self._source(asked), Choice(MODELS)(asked["model"]), asked))

    def map(self, asked: Asked) -> Any:
        return _shown(self._jobs.map(self._source(asked), Choice(MODELS)(asked["model"]), asked))

    def modes(self, asked: Asked) -> Any:
        return _shown(self._jobs.modes(asked["id"]))

    def cancel(self, asked: Asked) -> Any:
        self._jobs.cancel(asked["id"])
        return self.job(asked)

    def pin(self, asked: Asked) -> Any:
        self._jobs.pin(asked["id"], bool(asked["pinned"]))
        return {}

    def job(self, asked: Asked) -> Any:
        return _shown(self._jobs.get(asked["id"]))

    def frame(self, asked: Asked) -> Any:
        from vierendeel.results.pictures.frames import View
        from vierendeel.results.pictures.interface import ON_INTERFACE
        from vierendeel.results.pictures.web_page import frame_data

        kinds = {"field": str, "level": str, "step": int, "mode": int, "scale": float}
        chosen = {key: kind(asked[key]) for key, kind in kinds.items() if asked.get(key)}
        on_interface = chosen.pop("field") if chosen.get("field") in ON_INTERFACE else None
        return frame_data(self._jobs.result(asked["id"]), View(**chosen), on_interface)

    def cut(self, asked: Asked) -> Any:
        from vierendeel.results.pictures.web_page import cut_rows

        return cut_rows(self._jobs.result(asked["id"]), [float(asked["x"])], int(asked["step"]))[0]

    def result_file(self, asked: Asked) -> Response:
        return _download(self._jobs.stored(asked["id"], RESULT_FILE), RESULT_FILE)

    def beam_archive(self, asked: Asked) -> Response:
        return _download(self._jobs.stored(asked["id"], BEAM_ARCHIVE), BEAM_ARCHIVE)

    def report(self, asked: Asked) -> Response:
        from vierendeel.results.pictures.frames import View
        from vierendeel.results.pictures.image_files import image
        from vierendeel.results.reports.pages import run_page

        result = self._jobs.result(asked["id"])
        with self._drawing:
            return _download(run_page(result, result.to_dict(), image(result, View())).encode(), "report.html")
