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
# Languages that h3mindex can name, but that do not help to choose a code page.
ONLY_TRIPLES = ["be", "en", "nl"]
WORD_BREAK = "_"
PLAIN = WORD_BREAK + string.ascii_lowercase
DIGITS = string.digits + string.ascii_lowercase
MOST_BITS = 16
TRIPLES_KEPT = 2500


def messages(catalogue: pathlib.Path, in_english: bool) -> list[str]:
    data = catalogue.read_bytes()
    count, originals, translations = struct.unpack_from("<3I", data, 8)
    table = originals if in_english else translations
    places = [struct.unpack_from("<2I", data, table + 8 * index) for index in range(1, count)]
    return [data[start : start + size].decode("utf-8", "ignore") for size, start in places]


def prose(catalogues: list[pathlib.Path], in_english: bool) -> str:
    """The text without markup and placeholders, and with the Romanian letters that Windows-1250 has."""
    text = "\n".join(sorted({line for catalogue in catalogues for line in messages(catalogue, in_english)}))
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


def without_accents(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text.replace("ł", "l").replace("đ", "d")))


def letter_triples(text: str) -> list[str]:
    """A word that always has a capital may be a name, and counts little. Words in another script do not count."""
    words = collections.Counter(re.findall(r"[^\W\d_]+", text))
    scripts = collections.Counter[str]()
    for word, count in words.items():
        scripts[unicodedata.name(word[0], "?").split()[0]] += count
    script = scripts.most_common(1)[0][0]
    counts = collections.Counter[str]()
    for word, count in words.items():
        if not unicodedata.name(word[0], "?").startswith(script):
            continue
        small = word.replace("İ", "i").lower()
        # The game's fonts lack many letters, so authors often type them without accents.
        for form in [small, small, without_accents(small)] if script == "LATIN" else [small]:
            padded = WORD_BREAK + form + WORD_BREAK
            for start in range(len(form)):
                counts[padded[start : start + 3]] += count if small in words else min(count, 5)
    total = sum(counts.values())
    by_bits = collections.defaultdict(list)
    for triple, count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:TRIPLES_KEPT]:
        by_bits[min(MOST_BITS, bits(count / total))].append(triple)
    return [
        f"{DIGITS[cost]} {' '.join(sorted(by_bits[cost])[start : start + 28])}"
        for cost in range(MOST_BITS + 1)
        for start in range(0, len(by_bits[cost]), 28)
    ]


def write(name: str, lines: list[str]) -> None:
    pathlib.Path(__file__).with_name(name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    roots = map(pathlib.Path, sys.argv[1:])
    catalogues = [path for root in roots for path in (root.rglob("*.mo") if root.is_dir() else [root])]
    for language in [*ALPHABETS, *ONLY_TRIPLES, *WITHOUT_ALPHABET]:
        # Each catalogue also holds the English originals, and the Czech ones are complete.
        folder = "cs" if language == "en" else language
        text = prose([path for path in catalogues if path.parent.parent.name == folder], language == "en")
        if not text:
            sys.exit(f"no catalogue for {language}")
        if language in WITHOUT_ALPHABET:
            write(f"{language}.characters", character_frequencies(text))
            continue
        if language != "el":  # Its script tells it.
            write(f"{language}.triples", letter_triples(text))
        if language in ALPHABETS:
            write(f"{language}.pairs", letter_pairs(text, ALPHABETS[language]))


if __name__ == "__main__":
    main()
