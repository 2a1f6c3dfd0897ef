"""An element's verdict as table cells, and block `kegagalan`."""

from pipeline.calc import Check
from pipeline.model.project import Entry
from pipeline.report.blocks.options import Rendered, options
from pipeline.report.document import Listed
from pipeline.report.writer import Writer
from pipeline.study.elements import Element


def verdict(element: Element) -> list[str | None]:
    """The governing ratio, and the verdict in words."""
    worst = element.worst
    return [worst.ratio_text, "TIDAK AMAN" if element.failures else "AMAN"] if worst else [None, None]


def topic_verdict(element: Element, topic: str) -> str:
    records = (record for part in element.sheet.parts if part.topic == topic for record in part.records)
    return "AMAN" if all(record.passed for record in records if isinstance(record, Check)) else "TIDAK AMAN"


def failures(writer: Writer, entry: Entry) -> Rendered:
    anchor = writer.anchor()
    writer.places["kegagalan"] = Listed(writer.upcoming("tabel"), "", anchor)
    return "kegagalan", {
        "brief": options(entry, ("lengkap", "ringkas"), ["lengkap"]) == ["ringkas"],
        "elements": [element for element in writer.study.elements if element.failures],
        "anchor": anchor,
    }


BLOCKS = {"kegagalan": failures}
