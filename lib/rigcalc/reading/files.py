"""Files as users have them: text in any encoding, and reads and writes that fail with a remedy."""

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rigcalc.errors import InputError, OutputError
from rigcalc.reading.encodings import decode

WINDOWS_DEVICES = r"con|prn|aux|nul|com\d|lpt\d"  # no file can have such a name there


def shown(path: Path) -> str:
    """A path as the user would type it from here."""
    try:
        return str(path.resolve().relative_to(Path.cwd().resolve()))
    except ValueError:
        return str(path)


def without_folder(where: str) -> str:
    """A place such as `jobs/site.yml, line 3` for a note, which a report prints on any machine."""
    return re.split(r"[/\\]", where)[-1]


def read_bytes(path: Path, most_bytes: int) -> bytes:
    try:
        if not path.is_file():
            raise InputError(f"{shown(path)}: there is no such file. Look at the name and the folder.")
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise InputError(f"{shown(path)}: cannot be read ({error.strerror}).") from None
    if len(data) > most_bytes:
        limit = f"{most_bytes >> 20} MiB" if most_bytes >> 20 else f"{most_bytes >> 10} KiB"
        raise InputError(f"{shown(path)}: is larger than the limit of {limit} for such a file.")
    return data


def read_text(path: Path, most_bytes: int, notes: list[str] | None = None) -> str:
    """An encoding that had to be guessed is added to `notes`."""
    data = read_bytes(path, most_bytes)
    try:
        text, guessed = decode(data)
    except UnicodeDecodeError:
        text, guessed = "\0", ""
    if "\0" in text:
        raise InputError(f"{shown(path)}: is not a text file. Save it as UTF-8 text.")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").rstrip("\x1a")
    if guessed and notes is not None and (first := re.search(r"[^\x00-\x7f][^\s;,]{0,20}", text)):
        line = text.count("\n", 0, first.start()) + 1
        word = re.split(r"[\s;,]", text[: first.start()][-20:])[-1] + first[0]
        notes.append(
            f"{path.name}, line {line}: the file is read as {guessed}, which gives '{word}'. "
            "If letters are wrong, save it as UTF-8."
        )
    return text


def create(path: Path, content: bytes) -> bool:
    """Whether the file was written: one that exists is left as it is."""
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()  # half a file would load as another job, and no later call would replace it
        raise
    return True


@contextmanager
def writing_to(folder: Path) -> Iterator[None]:
    """Turns what the system says about a failed write into a message with a remedy."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
            remedy = "The disk is full. Free some space, or choose another folder with --out."
        elif getattr(error, "winerror", None) in (5, 32) or error.errno == errno.EBUSY:
            remedy = "If the PDF or another of its files is open in a viewer, close it and try again."
        else:
            remedy = "Choose a folder that you may write to with --out."
        raise OutputError(f"cannot write to {shown(folder)} ({error.strerror or error}). {remedy}") from None
