"""From a file's bytes to clean text, however an editor saved it."""

import codecs
import re
import unicodedata
from os import PathLike

from geoprover.errors import InputError, Position
from geoprover.language.limits import MAX_FILE_BYTES

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Any bytes decode as some Windows-1252 text, so look for the signs that they are something else:
# a byte that it lacks, whole words of another script, or pieces of UTF-8.
_NOT_WESTERN = re.compile(
    rb"[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{3}|[\x80-\x9f\xa1-\xff]{5}"
    rb"|[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}"
)
_CODE_FENCE = re.compile(r"```(?<![^\n]```)\w* *$", re.MULTILINE)
_LINE_END = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060]|\x1a\\s*\\Z")
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_text(path: str | PathLike[str]) -> str:
    file = str(path)
    try:
        with open(path, "rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", Position(file)) from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"the file is larger than {MAX_FILE_BYTES >> 20} MB", Position(file))
    return clean(_decode(data, file), file)


def clean(text: str, file: str) -> str:
    """The text with plain line ends and spaces, composed accents, and no Markdown fences."""
    # Each pattern is a pass over the whole file, so only those that can match are run.
    if not text.isascii() or "\x1a" in text:
        text = _SPACE.sub(" ", _INVISIBLE.sub("", text))
    if not text.isascii() or "\r" in text:
        text = _LINE_END.sub("\n", text)
    if control := CONTROL.search(text):
        raise InputError(
            f"this is not plain text: it holds the control character U+{ord(control[0]):04X}",
            Position(file, text.count("\n", 0, control.start()) + 1),
        )
    return unicodedata.normalize("NFC", _CODE_FENCE.sub("", text))


def _decode(data: bytes, file: str) -> str:
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:2].count(0) == 1:
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    try:
        return data.decode(encodings[0] if encodings else "utf-8")
    except UnicodeDecodeError as error:
        if not encodings and not _NOT_WESTERN.search(data):
            return data.decode("cp1252")
        line = data.count(b"\n", 0, error.start) + 1
    raise InputError(
        "the text is neither UTF-8, UTF-16 nor Windows-1252; save the file as UTF-8",
        Position(file, line),
    )
