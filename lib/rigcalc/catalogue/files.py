"""Reads the catalogue: rigcalc's own files, and `catalogue/*.yml` in the root of a workspace."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from rigcalc.catalogue.tables import Key, Table, data_table
from rigcalc.errors import CalcError, InputError, UnitError, suggestion
from rigcalc.reading.characters import as_seen
from rigcalc.reading.files import shown
from rigcalc.reading.numerals import split_number, unambiguous
from rigcalc.reading.places import YAML_SUFFIXES
from rigcalc.reading.yamlfile import Node, read_yaml
from rigcalc.units.quantity import Value, unit_in, with_unit

VERSION = "1"
KINDS = ("characteristic", "design", "allowable", "nominal")
_SHIPPED = Path(__file__).parent / "data"


@dataclass(frozen=True)
class Figure:
    value: Value
    kind: str
    description: str
    source: str


@dataclass(frozen=True)
class Entry:
    name: str
    figures: Mapping[str, Figure]
    tables: Mapping[str, tuple[Table, str]]  # each with its kind
    where: str


def catalogue_files(roots: Iterable[Path]) -> list[Path]:
    """The files that these workspaces add to the catalogue."""
    return [path for root in dict.fromkeys(roots) for path in _files_in(root / "catalogue")]


def read_catalogue(roots: Iterable[Path]) -> dict[str, Entry]:
    """Every entry by its name. A name stands for one thing, so a workspace cannot replace an entry."""
    entries: dict[str, Entry] = {}
    for path in dict.fromkeys([*_files_in(_SHIPPED), *catalogue_files(roots)]):
        status = path.stat()
        for entry in _entries_in(path, (status.st_mtime_ns, status.st_size)):
            if entry.name in entries:
                raise InputError(
                    f"{entry.where}: '{entry.name}' is already in the catalogue ({entries[entry.name].where}). "
                    "Give this one another name."
                )
            entries[entry.name] = entry
    return entries


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("[!.]*") if path.suffix.lower() in YAML_SUFFIXES and path.is_file())


@lru_cache(maxsize=64)
def _entries_in(path: Path, as_saved: tuple[int, int]) -> tuple[Entry, ...]:
    reader = _Reader(shown(path))
    top = reader.fields(read_yaml(path), "the file", ("version", "entries"))
    if top["version"].value != VERSION:
        raise reader.refuse(top["version"], f"version: this rigcalc reads version {VERSION} of a catalogue.")
    return tuple(reader.entry(as_seen(name), node) for name, node in reader.mapping(top["entries"], "entries").items())


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file

    def refuse(self, node: Node, why: str) -> InputError:
        return InputError(f"{self.file}, line {node.line}: {why}")

    @contextmanager
    def located(self, node: Node, key: str) -> Iterator[None]:
        try:
            yield
        except (CalcError, UnitError) as error:
            raise self.refuse(node, f"{key}: {error}") from None

    def mapping(self, node: Node, key: str) -> dict[str, Node]:
        if not isinstance(node.value, dict):
            raise self.refuse(node, f"{key}: expected lines of the form 'name: ...' below it.")
        return node.value

    def fields(self, node: Node, key: str, needed: tuple[str, ...], allowed: tuple[str, ...] = ()) -> dict[str, Node]:
        fields = self.mapping(node, key)
        for name, member in fields.items():
            if name not in needed + allowed:
                hint = suggestion(name, needed + allowed) or f" It takes {', '.join(needed + allowed)}."
                raise self.refuse(member, f"{key}: unknown key '{name}'.{hint} Put text with a comma in quotes.")
        for name in needed:
            if name not in fields:
                raise self.refuse(node, f"{key}: '{name}' is missing. Add it.")
        return fields

    def text(self, node: Node, key: str) -> str:
        if not isinstance(node.value, str) or not node.value.strip():
            raise self.refuse(node, f"{key}: expected one value or text.")
        return " ".join(node.value.split())

    def words(self, node: Node, key: str) -> str:
        """To YAML, `Test report #12` ends in a comment."""
        return self.text(node, key) + f" {node.cut}" * node.cut_is_a_number

    def value(self, node: Node, key: str) -> Value:
        text = self.text(node, key)
        numbers, unit = split_number(text)
        if not numbers or not all(map(math.isfinite, numbers)):
            raise self.refuse(node, f"{key}: '{text}' is not a number with its unit.")
        if len(numbers) > 1:
            plainly = " or ".join(f"'{f'{unambiguous(number)} {unit}'.strip()}'" for number in numbers)
            raise self.refuse(node, f"{key}: '{text}' is ambiguous. Write {plainly}.")
        with self.located(node, key):
            value: Value = with_unit(numbers[0], unit)
        return value

    def about(self, fields: dict[str, Node], key: str, symbol: str, source: str) -> tuple[str, str, str]:
        """The kind, description and source of a figure or table."""
        kind = as_seen(self.text(fields["kind"], key))
        if kind.lower() not in KINDS:
            raise self.refuse(fields["kind"], f"{key}: the kind '{kind}' is none of {', '.join(KINDS)}.")
        texts = {name: self.words(fields[name], key) for name in ("description", "source") if name in fields}
        return kind.lower(), texts.get("description", symbol), texts.get("source", source)

    def entry(self, name: str, node: Node) -> Entry:
        fields = self.fields(node, name, ("source",), ("figures", "tables"))
        source = self.words(fields["source"], f"{name}: source")
        figures, tables = (self.mapping(fields.get(part, Node({}, 0)), name) for part in ("figures", "tables"))
        return Entry(
            name,
            {symbol: self.figure(each, f"{name}: {symbol}", symbol, source) for symbol, each in figures.items()},
            {symbol: self.table(each, f"{name}: {symbol}", symbol, source) for symbol, each in tables.items()},
            f"{self.file}, line {node.line}",
        )

    def figure(self, node: Node, key: str, symbol: str, source: str) -> Figure:
        if not isinstance(node.value, dict):
            raise self.refuse(node, f"{key}: a figure needs its kind: {{value: 24 kNm, kind: design}}.")
        fields = self.fields(node, key, ("value", "kind"), ("description", "source"))
        return Figure(self.value(fields["value"], key), *self.about(fields, key, symbol, source))

    def table(self, node: Node, key: str, symbol: str, source: str) -> tuple[Table, str]:
        fields = self.fields(node, key, ("kind", "columns"), ("description", "source"))
        kind, description, source = self.about(fields, key, symbol, source)
        columns = {
            name: self.column(each, f"{key}: {name}") for name, each in self.mapping(fields["columns"], key).items()
        }
        if {"title", "source"} & set(columns):
            raise self.refuse(node, f"{key}: a column cannot be named title or source. Rename it.")
        with self.located(node, key):
            return data_table(description, source, **columns), kind

    def column(self, node: Node, key: str) -> list[Key]:
        if not isinstance(node.value, list):
            raise self.refuse(node, f"{key}: a column is a list: [4 m, 6 m].")
        words = [self.words(cell, key) for cell in node.value]
        if not any(split_number(word)[0] for word in words):
            return [*words]
        values = [self.value(cell, key) for cell in node.value]
        if len({unit_in(value).dimensions for value in values}) > 1:
            raise self.refuse(node, f"{key}: give each value of the column the same kind of unit.")
        return [*values]
