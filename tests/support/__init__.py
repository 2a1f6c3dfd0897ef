"""Helpers that tests share."""

import csv
import io
from functools import cache
from pathlib import Path

from pipeline.calc import Given, Step
from pipeline.resources import EXAMPLES
from pipeline.study.results import run
from pipeline.workbook.files import read_sheets
from pipeline.workbook.headers import split_header
from pipeline.workbook.raw import RawSheet
from pipeline.workbook.reader import load, read_project
from pipeline.workbook.values import as_text
from pipeline.workbook.writer import write_folder, write_workbook
from support.origins import faults

SHIPPED = sorted(path.stem for path in EXAMPLES.glob("*.xlsx"))

SMALL_BUILDING = {
    "proyek": "parameter,nilai,tanda,varian\nperaturan,lama\nfungsi,kantor\ngempa C,0.05",
    "material": "nama,jenis,fc (MPa),fy (MPa)\nbeton,beton,25\nulir,tulangan,,400\npolos,tulangan,,240",
    "penampang": "nama,material,b (mm),h (mm),varian\nkolom,beton,500,500\ninduk,beton,300,600\nanak,beton,250,400",
    "as": "nama,arah,jarak (m)\nA,x\nB,x,5\n1,y\n2,y,6\n3,y,4",
    "tingkat": "nama,tinggi (m)\n1,4\natap,3.5",
    "kolom": "tanda,penampang\nK1,kolom",
    "balok": "tanda,penampang,tingkat,dinding\nB1,induk,1,bata\nBR,induk,atap",
    "balok anak": "tanda,penampang,arah,jumlah,petak\nBA,anak,y,1,1 s.d. 2",
    "pelat": "tanda,material,tebal (mm),lapisan,beban hidup (kN/m2)\nP1,beton,,lantai,2.5",
    "lapisan": "susunan,uraian,tebal (mm),berat jenis (kN/m3),beban (kN/m2)\nlantai,Spesi,20,21\nlantai,Plafon,,,0.18",
    "dinding": "nama,beban (kN/m2)\nbata,2.5",
    "tulangan balok": 'tanda,baja,diameter (mm),baja sengkang\n"B1, BR",ulir,19,polos\nBA,ulir,16,polos',
    "tulangan pelat": "tanda,baja,diameter (mm)\nP1,polos,10",
}


class Book:
    """A workbook in memory, to be edited as a user would."""

    def __init__(self, sheets):
        self.sheets = {
            name: list(csv.reader(io.StringIO(rows))) if isinstance(rows, str) else rows
            for name, rows in sheets.items()
        }

    @classmethod
    def shipped(cls, stem):
        return cls({sheet.name: sheet.rows for sheet in read_sheets(EXAMPLES / f"{stem}.xlsx")})

    def _column(self, sheet, name):
        header = self.sheets.setdefault(sheet, [[]])[0]
        names = [split_header(raw)[0] for raw in header]
        if name not in names:
            header.append(name)
        return [*names, name].index(name)

    def _put(self, sheet, row, cells):
        for name, value in cells.items():
            index = self._column(sheet, name)
            row += [""] * (index + 1 - len(row))
            row[index] = value

    def set(self, sheet, first, cells):
        """Change the rows whose first cell is `first`."""
        rows = [row for row in self.sheets[sheet][1:] if as_text(row[0]) == first]
        assert rows, f"no row {first} in {sheet}"
        for row in rows:
            self._put(sheet, row, cells)
        return self

    def add(self, sheet, cells):
        self.sheets.setdefault(sheet, [[]]).append([])
        self._put(sheet, self.sheets[sheet][-1], cells)
        return self

    def setting(self, name, value, **limits):
        return self.add("proyek", {"parameter": name, "nilai": value, **limits})

    def without(self, *names):
        self.sheets = {name: rows for name, rows in self.sheets.items() if name not in names}
        return self

    def raw(self):
        return [RawSheet(name, rows, ".") for name, rows in self.sheets.items()]

    def project(self):
        return read_project(self.raw())

    def run(self):
        return traceable(run(self.project()))

    def save(self, path: Path):
        (write_workbook if path.suffix else write_folder)(self.raw(), path)
        return path


def traceable(study):
    """Whatever a test calculates also shows that every value has its origin."""
    assert faults(study) == []
    return study


@cache
def shipped_study(stem):
    return run(load(EXAMPLES / f"{stem}.xlsx"))


def element(study, name, variant=None):
    return next(each for each in study.elements if (each.name, each.variant) == (name, variant))


def by_symbol(calc):
    """The last value that a calculation gave to each symbol."""
    return {record.quantity.symbol: record.value for record in calc.records() if isinstance(record, Step | Given)}
