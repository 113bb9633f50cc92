#!/usr/bin/env python3
"""Write the statistics of each language beside this script, from compiled gettext catalogues.

usage: count_letters.py FILE_OR_FOLDER...

A catalogue is a file */LANGUAGE/LC_MESSAGES/*.mo. See README.md for the ones in use and for the format.
"""
import collections
import math
import pathlib
import re
import string
import struct
import sys
import unicodedata

ALPHABETS = {
    "bg": "абвгдежзийклмнопрстуфхцчшщъьюя",
    "ca": "àçèéíïòóúü",
    "cs": "áčďéěíňóřšťúůýž",
    "da": "åæéø",
    "de": "äöüß",
    "el": "αάβγδεέζηήθιίϊΐκλμνξοόπρςστυύϋΰφχψωώ",
    "es": "áéíñóúü",
    "et": "äõöüšž",
    "fi": "äö",
    "fr": "àâçèéêëîïôùûœ",
    "hr": "čćđšž",
    "hu": "áéíóöőúüű",
    "is": "áæðéíóöúýþ",
    "it": "àèéìòù",
    "lt": "ąčęėįšųūž",
    "lv": "āčēģīķļņšūž",
    "pl": "ąćęłńóśźż",
    "pt": "àáâãçéêíóôõú",
    "ro": "âăîşţ",
    "ru": "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
    "sk": "áäčďéíĺľňóôŕšťúýž",
    "sq": "çë",
    "sr": "абвгдђежзијклљмнњопрстћуфхцчџш",
    "sv": "åäéö",
    "tr": "âçğıİîöşûü",
    "uk": "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
}
WITHOUT_ALPHABET = ["ja", "ko", "zh_CN", "zh_TW"]
WORD_BREAK = "_"
PLAIN = WORD_BREAK + string.ascii_lowercase
DIGITS = string.digits + string.ascii_lowercase
MOST_BITS = 16


def translations(catalogue: pathlib.Path) -> list[str]:
    data = catalogue.read_bytes()
    count, _, table = struct.unpack_from("<3I", data, 8)
    places = [struct.unpack_from("<2I", data, table + 8 * index) for index in range(1, count)]
    return [data[start : start + size].decode("utf-8", "ignore") for size, start in places]


def prose(catalogues: list[pathlib.Path]) -> str:
    """The text without markup and placeholders, and with the Romanian letters that Windows-1250 has."""
    text = "\n".join(sorted({line for catalogue in catalogues for line in translations(catalogue)}))
    text = re.sub(r"<[^>\n]*>|\$[\w.|]+|%[-\d$.]*[a-z]+|\(_.\)|_", "", text, flags=re.ASCII)
    return unicodedata.normalize("NFC", text).replace("ș", "ş").replace("ț", "ţ")


def bits(probability: float) -> int:
    return max(1, round(-math.log2(probability)))


def letter_pairs(text: str, alphabet: str) -> list[str]:
    symbols = PLAIN + alphabet
    # The Turkish İ counts as a letter of its own, because its small letter is ASCII.
    text = re.sub(f"[^{symbols}]+", WORD_BREAK, "İ".join(part.lower() for part in text.split("İ")))
    singles = collections.Counter(text)
    pairs = collections.Counter(zip(text, text[1:]))

    def cost(first: str, second: str) -> str:
        # A pair that was never seen counts as if the second letter did not depend on the first, for five occurrences.
        expected = 5 * (singles[second] + 1) / len(text)
        return DIGITS[min(MOST_BITS, bits((pairs[first, second] + expected) / (singles[first] + 5)))]

    lines = []
    for letter in alphabet:
        capital = letter.upper() if len(letter.upper()) == 1 else letter
        before = "".join(cost(other, letter) for other in PLAIN)
        after = "".join(cost(letter, other) for other in symbols)
        lines.append(f"{letter.lower()[0]}{capital} {before} {after}")
    return lines


def character_frequencies(text: str) -> list[str]:
    counts = collections.Counter(character for character in text if "\xa0" < character <= "\uffff")
    total = sum(counts.values())
    counts[WORD_BREAK] = len(re.findall("[^\0-\x7f] ", text))
    by_bits = collections.defaultdict(list)
    for character, count in sorted(counts.items()):
        by_bits[bits(count / total)].append(character)
    return [
        f"{DIGITS[cost]} {''.join(by_bits[cost][start : start + 50])}"
        for cost in range(MOST_BITS + 1)
        for start in range(0, len(by_bits[cost]), 50)
    ]


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    roots = map(pathlib.Path, sys.argv[1:])
    catalogues = [path for root in roots for path in (root.rglob("*.mo") if root.is_dir() else [root])]
    for language in [*ALPHABETS, *WITHOUT_ALPHABET]:
        text = prose([path for path in catalogues if path.parent.parent.name == language])
        if not text:
            sys.exit(f"no catalogue for {language}")
        if language in ALPHABETS:
            name, lines = f"{language}.pairs", letter_pairs(text, ALPHABETS[language])
        else:
            name, lines = f"{language}.characters", character_frequencies(text)
        pathlib.Path(__file__).with_name(name).write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
