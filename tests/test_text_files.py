import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from derive.errors import DeriveError
from derive.text_files import UnknownEncodingError, decode, read_text, write_whole

TEXT = "Ђорђе Čolić\nq = 5 W/m² · ϑ\n"


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_every_unicode_form_reads_the_same(encoding, line_end, mark):
    saved = mark + unicodedata.normalize("NFD", TEXT).replace("\n", line_end)
    assert decode(saved.encode(encoding), "f") == TEXT


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Petrović", "cp1250"),
        ("Đ. Šešić, učešće", "cp1250"),
        ("q = 5 W troše", "cp1250"),
        ("q = 5 W на цео део у њеном", "cp1251"),
        ("id,name\n1,Jan Pokorný", "cp1250"),
        ("Tóth Éva", "cp1250"),
        ("id,name\n1,Ана Ћ.", "cp1251"),
        ("Joвановић", "cp1251"),
        ("Површина је\nS = 2·a, t = 20 °C", "cp1251"),
        ("t = 20 °C · 2", "cp1251"),
        ("S = 2×3 mm², V = 1 m³, t = 20 °C", "cp1252"),
        ("Površina je 4 m²", "cp1252"),
        ("Ђорђе", "utf-16-le"),
        ("Rиз = 5\nTф = 3, отпор", "cp1251"),
        ("id,name\n1,Inès Première\n2,Begoña Núñez\n3,Søren Ågård", "cp1252"),
        ('title = "A shell–and–tube cooler"', "cp1252"),
        ("id,name\n1,Ana Muñoz", "cp1252"),
        ("id,name\n1,João Simões", "cp1252"),
        ("id,name\n1,Miloš Prvić\n2,Žarko Šesti", "iso-8859-2"),
        ("id,name\n1,Anđela Prva", "cp1250"),
        ("id,name\n1,Adam Ślipek", "cp1250"),
        ("id,name\n1,Ion Vasilică", "cp1250"),
        ("id,name\n1,Jiří Kříž", "iso-8859-2"),
        ("id,name\n1,Paweł Dąbrowski\n2,Jiří Dvořák\n3,Gergő Szűcs", "cp1250"),
        ("id,name\n1,Ayşe Yılmaz\n2,Çağla Öztürk\n3,İsmail Işık", "cp1254"),
        ("id,name\n1,Ελένη Παπαδοπούλου", "cp1253"),
        ("id,name\n1,Ольга Смирнова", "koi8-r"),
        ("id,name\n1,Slađana Nađ", "cp1250"),
        ("id,name\n1,UROŠ GRBIĆ", "cp1250"),
        ("id,name\n1,ИВА ВУЧКОВИЋ", "cp1251"),
        ("id,name\n1,Luka Vrćelj", "cp1250"),
        ('title = "Električne mašine"', "cp1250"),
        ("pa će biti\nP = 5 W", "cp1250"),
        ("снага\nP = 5 кВт", "cp1251"),
        ('title = "Newton’s Law, 10 €"', "cp1252"),
        ("id,name\n1,Sean O’Brien\xa0", "cp1252"),
        ("id,name\n1,Jürgen Müller\n2,María Peña", "mac-roman"),
    ],
)
def test_unmarked_encodings_are_told_by_their_words(text, encoding):
    assert decode(text.encode(encoding), "f") == text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("id,name\r\n1,Ana Č.".encode("cp1250"), "f:2: .*'Č'.*'И'.*UTF-8"),
        ("Petrović\n".encode("cp1250") + "Петровић".encode("cp1251"), "cannot tell the encoding"),
        ("Ђорђе\n".encode() + "Ilić".encode("cp1250"), "f:2: .*damaged"),
        (b"id,name\n7,\x1b[1mAna", "f:2: this line holds a control character"),
        ("abc".encode("utf-16")[:-1], "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
    ],
)
def test_what_cannot_be_read_surely_is_refused(data, message):
    with pytest.raises(DeriveError, match=message):
        decode(data, "f")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Kari Bøe", "cp1252"), ("Mart Tõnisson", "cp1257"), ("Ilze Auziņa", "cp1257"), ("יונתן מלמד", "cp1255")],
)
def test_a_name_is_not_taken_for_another_that_is_spelt_as_well(name, encoding):
    with pytest.raises(DeriveError, match="cannot tell the encoding"):
        decode(f"id,name\n1000,{name}\n".encode(encoding), "f")


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Līna Ābols", "cp1257"), ("Jonas Narušis", "cp1257"), ("Jüri Võsu,Tõnu Põld,Mart Kask", "cp1257"),
        ("Uwe Gröttner", "mac-roman"), ("Ana Solís", "mac-roman"), ("Eva Ordóñez", "mac-roman"),
        ("Uwe Heß", "cp850"), ("Ana Gámez", "cp850"), ("Šime Horvat", "cp852"), ("Inès Roy", "cp1252"),
        ("Leoš Janda", "iso-8859-2"), ("Герасим Ковалев", "mac-cyrillic"), ("מוסטפא פרנקל", "cp1255"),
    ],
)  # fmt: skip
def test_a_few_names_are_read_rightly_or_refused(names, encoding):
    text = "".join(f"1000,{name}\n" for name in names.split(","))
    try:
        assert decode(text.encode(encoding), "f") == text
    except UnknownEncodingError as error:
        assert "save the file as UTF-8" in error.cause


@pytest.mark.parametrize("line", ["id,name\n1000,{}\n", 'format = 1\ntitle = "{}"\n'])
@pytest.mark.parametrize(
    ("words", "encoding"),
    [("杨 刘", "gbk"), ("张伟", "gbk"), ("秀珍 阎", "gbk"), ("堰污", "gbk"), ("結衣 加藤 香織 斎藤", "euc-jp")],
)
def test_east_asian_text_needs_its_encoding_named(words, encoding, line):
    data = line.format(words).encode(encoding)
    with pytest.raises(UnknownEncodingError, match="f:2: cannot tell the encoding"):
        decode(data, "f")
    assert decode(data, "f", encoding) == line.format(words)


def test_a_western_class_is_read_although_its_one_accent_could_be_czech():
    names = "Hélène Roy,Paul Martin,Louis Garnier,Jean Dubois,Claire Moreau,Marc Fournier,Anne Rousseau,Luc Girard"
    text = "".join(f"{row},{name}\n" for row, name in enumerate(f"{names},Julie Lambert,Alain Faure".split(",")))
    assert decode(text.encode("cp1252"), "f") == text


def test_a_code_fence_round_the_whole_text_is_dropped_and_lines_keep_their_numbers():
    assert decode(b"```csv\r\nid,name\r\n7,Ana\r\n```\r\n", "f") == "\nid,name\n7,Ana\n"
    assert decode(b"```\na\n```\nb\n```\nc\n```", "f") == "```\na\n```\nb\n```\nc\n```"


def test_a_named_code_page_settles_a_doubt_and_leaves_unicode_alone():
    data = "1,Ana Č.".encode("cp1250")
    with pytest.raises(DeriveError, match="as in --encoding windows-125"):
        decode(data, "f", "auto")
    assert decode(data, "f", "windows-1250") == "1,Ana Č."
    assert decode(data, "f", "Windows-1251") == "1,Ana И."
    assert decode(TEXT.encode(), "f", "windows-1251") == decode(TEXT.encode("utf-16"), "f", "latin-1") == TEXT


@pytest.mark.parametrize("name", ["klingon", "base64", "unicode_escape", "\0"])
def test_what_is_no_encoding_is_refused(name):
    with pytest.raises(DeriveError, match="there is no encoding"):
        decode(b"a", "f", name)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.binary(max_size=40))
def test_any_bytes_give_clean_text_or_a_message(data):
    try:
        assert not set(decode(data, "f")) & set("\r\0")
    except DeriveError as error:
        assert error.place.file == "f"


def test_missing_file_folder_and_size(tmp_path):
    (tmp_path / "a").write_bytes(b"x" * 1001)
    assert read_text(tmp_path / "a", 1001) == "x" * 1001
    for name, message in [("a", "limit is 1 kB"), ("b", "no such file"), (".", "is a folder")]:
        with pytest.raises(DeriveError, match=message):
            read_text(tmp_path / name, 1000)


def test_a_failed_write_keeps_the_earlier_file(tmp_path, monkeypatch):
    target = tmp_path / "нова фасцикла" / "a.pdf"
    write_whole(target, b"old")
    with pytest.raises(DeriveError, match="is a file, not a folder"):
        write_whole(target / "b.pdf", b"new")

    def locked(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(DeriveError, match="open in another program"):
        write_whole(target, b"new")
    assert [path.read_bytes() for path in target.parent.iterdir()] == [b"old"]
