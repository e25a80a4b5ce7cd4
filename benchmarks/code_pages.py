"""How short rosters in many code pages are read, with Faker's names. Run: python benchmarks/code_pages.py [SEED]"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice, product

import chardet
from faker import Faker

from derive.errors import DeriveError
from derive.text_files import decode

CLASS_SIZES, ROSTERS_OF_EACH = (1, 2, 3, 5, 10, 30), 10
LOCALES = {
    "cp1250": "hr_HR sl_SI cs_CZ sk_SK pl_PL hu_HU ro_RO",
    "cp1251": "ru_RU uk_UA bg_BG",
    "cp1252": "de_DE fr_FR es_ES pt_BR it_IT da_DK no_NO sv_SE fi_FI is_IS",
    "iso-8859-2": "hr_HR cs_CZ pl_PL",
    "cp1253": "el_GR",
    "cp1254": "tr_TR",
    "cp1257": "lt_LT lv_LV et_EE",
    "mac-roman": "de_DE fr_FR es_ES",
    "cp850": "de_DE",
    "cp852": "hr_HR",
    "koi8-r": "ru_RU",
    "cp1255": "he_IL",
    "cp932": "ja_JP",
    "gbk": "zh_CN",
}


def rosters(names: Faker, size: int, code_page: str) -> Iterator[str]:
    """Rosters of made-up names that the code page can hold, and that are not plain ASCII."""
    for _ in range(40 * ROSTERS_OF_EACH):
        text = "id,name\n" + "".join(f"{1000 + row},{names.first_name()} {names.last_name()}\n" for row in range(size))
        if not text.isascii() and text.encode(code_page, "replace").decode(code_page) == text:
            yield text


def outcome(text: str, code_page: str) -> str:
    try:
        return "right" if decode(text.encode(code_page), "roster") == text else "wrong"
    except DeriveError:
        return "refused"


def main(seed: int) -> None:
    Faker.seed(seed)
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for code_page, locales in LOCALES.items():
        for names, size in product(map(Faker, locales.split()), CLASS_SIZES):
            for text in islice(rosters(names, size, code_page), ROSTERS_OF_EACH):
                data = text.encode(code_page)
                alone = data.decode(chardet.detect(data)["encoding"] or "ascii", "replace") != text
                result = outcome(text, code_page)
                counts = {"rosters": 1, result: 1, "wrong by chardet alone": alone}
                counts["refused with 10 names or more"] = result == "refused" and size >= 10
                for key in (code_page, "all"):
                    tallies[key].update(counts)
    for key in (*LOCALES, "all"):
        columns = ("rosters", "right", "refused", "refused with 10 names or more", "wrong", "wrong by chardet alone")
        print(f"{key}: {', '.join(f'{tallies[key][each]} {each}' for each in columns)}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 29)
