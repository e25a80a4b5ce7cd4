"""The printed page, in both engines."""

import dataclasses
import re
import typing
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pdfplumber
import pypdfium2
import pytest
from page_checks import missing_glyphs, overflows, page_text
from PIL import Image
from sample_document import AWKWARD, FORMULAS, NODE_NUMBERS, add, sample, words

from derive.errors import DeriveError
from derive.render import output
from derive.render.latex.engine import run_tex
from derive.render.latex.text import SYMBOLS
from derive.render.prose import Source
from derive.render.templating import Templates
from derive.render.typst.engine import compile_typst
from derive.sheet.document import Block, Document, Equation, Heading, Inline, Letterhead, Paragraph, Table
from derive.sheet.maths.notation import Fenced, Frac, Node, Num, Root, Sym, Word, equals

engines = pytest.mark.parametrize("engine", ["typst", pytest.param("latex", marks=pytest.mark.needs_tex)])


def sheet(*blocks, languages=("en",)):
    return Document("Sheet", languages, blocks)


def kinds_in(value):
    parts = vars(value).values() if dataclasses.is_dataclass(value) else value if isinstance(value, tuple) else ()
    return {type(value)}.union(*map(kinds_in, parts))


def test_the_sample_has_every_kind_of_node():
    assert {kind for union in (Node, Block, Inline) for kind in typing.get_args(union)} <= kinds_in(sample())


@engines
@pytest.mark.parametrize("languages", [("sr", "en"), ("en",)])
def test_the_sample_fits_its_pages(engine, languages):
    pdf = output.pdf(sample(languages), engine)
    text = page_text(pdf)
    assert overflows(pdf) == missing_glyphs(pdf, "ЋЂĐőűλ≤") == []
    assert ("4,514" if languages[0] == "sr" else "4.514") in text
    assert all(f"(1.{number})" in text for number in range(1, len(FORMULAS) + 1))
    assert re.search(r"Cable in air[ .]+1\n", text)


@engines
def test_the_same_bytes_each_time_and_on_each_thread(engine):
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(output.pdf, [sample(), sample()], [engine] * 2)
    assert first == second


@engines
def test_text_prints_as_typed(engine):
    typed = (*AWKWARD[:3], "Ћирић Ђурђа, Đorđe Čačić, Erdős Szűcs", "[x] *y* = - + 1. a")
    text = page_text(output.pdf(sheet(*(Paragraph(words(line)) for line in typed)), engine))
    assert tuple(text.split("\n")[:-1]) == typed


@engines
def test_symbols_can_stand_in_text(engine):
    text = " ".join(SYMBOLS) + " m² 10⁻³ CO₂ „a“ «b» ‘c’ “d” – — € § № ‰ ½ °C ß ł ø ğ ı ș ț ă ё ї"
    assert missing_glyphs(output.pdf(sheet(Paragraph(words(text))), engine), "αβ≤€ßł") == []


@engines
@pytest.mark.parametrize("block", [Paragraph(words("Li 漢")), Equation(Sym("x", "漢"))])
def test_a_character_without_a_glyph_is_named(engine, block):
    with pytest.raises(DeriveError, match=r"'漢' \(U\+6F22"):
        output.pdf(sheet(block), engine)


@engines
def test_what_is_too_large_still_stays_on_the_page(engine):
    long = "Heat flows from the warm side to the cold side. " * 120
    wide = Table(tuple(words(f"Column{n}") for n in range(20)), ((words("1234.5678"),) * 20,), ("right",) * 20)
    blocks = (
        Equation(equals(Sym("x"), Num("1234567890" * 15)), "1.1"),
        Equation(equals(Sym("x"), add(*[NODE_NUMBERS] * 16)), "1.2"),
        Heading(words("A long title " * 14), number="2.", aside=words("10 points")),
        Paragraph(words("W" * 90, long + "The end.")),
        wide,
    )
    pdf = output.pdf(sheet(*blocks, languages=("sr", "en")), engine)
    assert overflows(pdf) == []
    assert "end." in page_text(pdf)


@pytest.mark.parametrize("letter", ["8", "W", "M", "m", "Ж", "Ш", "Ω"])
def test_a_formula_of_any_width_keeps_clear_of_its_tag(letter):
    lengths = range(30, 100, 2)
    node = Num if letter.isdigit() else Word
    blocks = [Equation(node(letter * length), "12.34") for length in lengths]
    pdf = output.pdf(sheet(*blocks))
    assert overflows(pdf) == []
    letters = [each for page in pdfplumber.open(BytesIO(pdf)).pages for each in page.chars]
    tags = [each["x0"] for each in letters if each["text"] == "("]
    assert len(tags) == len(lengths)
    assert max(each["x1"] for each in letters if each["text"] not in "(12.34)") < min(tags)


@engines
def test_a_sentence_stays_with_its_equation_and_a_heading_with_both(engine):
    blocks = []
    for n in range(1, 41):
        blocks += [Paragraph(words("Filler."))] * (n % 3)
        blocks += [Heading(words(f"Head{n}."), 3), Paragraph(words(f"Lead{n}.", "Lead"), leads=True)]
        blocks.append(Equation(FORMULAS[4], f"1.{n}"))
    pages = page_text(output.pdf(sheet(*blocks, languages=("sr", "en")), engine)).split("\f")
    assert len(pages) > 4
    for page in pages:
        assert re.findall(r"Head(\d+)", page) == re.findall(r"Lead(\d+)", page) == re.findall(r"\(1\.(\d+)\)", page)


@engines
@pytest.mark.parametrize("around", [lambda inner: inner, Fenced, Root, lambda inner: equals(Sym("x"), inner)])
def test_nested_fractions_keep_their_size(engine, around):
    pdf = output.pdf(sheet(Equation(around(Frac(Num("2"), Frac(Num("3"), Frac(Num("4"), Num("5"))))))), engine)
    sizes = [letter["size"] for letter in pdfplumber.open(BytesIO(pdf)).pages[0].chars if letter["text"] in "2345"]
    assert sizes == pytest.approx([sizes[0]] * 4)


@engines
def test_a_long_table_repeats_its_header(engine):
    rows = tuple((words(f"row{n}"), words("[1] *")) for n in range(120))
    pages = page_text(output.pdf(sheet(Table((words("Name"), words("Mark")), rows, ("left", "right"))), engine))
    assert all(page.startswith("Name Mark") for page in pages.split("\f"))
    assert re.findall(r"row(\d+)", pages) == [str(n) for n in range(120)]


@engines
@pytest.mark.parametrize(("form", "mode"), [("PNG", "RGBA"), ("JPEG", "RGB"), ("JPEG", "CMYK")])
def test_a_logo_is_printed(engine, form, mode):
    logo = BytesIO()
    Image.new(mode, (900, 60)).save(logo, form)
    pdf = output.pdf(sheet(Letterhead(words("Exam"), words("Faculty"), logo=logo.getvalue())), engine)
    assert len(pdfplumber.open(BytesIO(pdf)).pages[0].images) == 1
    assert overflows(pdf) == []


@engines
@pytest.mark.parametrize("logo", [b"GIF89a", b"\x89PNG cut short", b"<svg"])
def test_a_bad_logo_is_refused(engine, logo):
    with pytest.raises(DeriveError, match="the logo"):
        output.pdf(sheet(Letterhead(words("Exam"), logo=logo)), engine)


def override(folder, engine, text):
    path = folder / "шаблони" / engine / ("letterhead.typ" if engine == "typst" else "letterhead.tex")
    path.parent.mkdir(parents=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


@engines
def test_an_override_replaces_the_letterhead(engine, tmp_path):
    path = override(tmp_path, engine, "Our own << title[0] >>\n")
    assert page_text(output.pdf(sheet(Letterhead(words("Exam"))), engine, path.parents[1])).startswith("Our own Exam")


@engines
@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"<% if %>", "Expected an expression"),
        (b"<< titel >>", "titel"),
        (b"\\nosuch #nosuch", "nosuch"),
        (b"\xe8a", "UTF-8"),
    ],
)
def test_a_broken_override_is_named_with_its_line(engine, tmp_path, line, cause):
    path = override(tmp_path, engine, b"Fine\n" + line + b"\nFine\n")
    with pytest.raises(DeriveError, match=cause) as caught:
        output.pdf(sheet(Letterhead(words("Exam"))), engine, path.parents[1])
    assert (caught.value.place.file, caught.value.place.line) == (str(path), 2)


def test_without_tex_the_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(DeriveError, match="texlive-lang-cyrillic"):
        output.pdf(sample(), "latex")


def tex(body, **options):
    source = Source(rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}", {})
    return run_tex(source, Templates("latex", None), **options)


@pytest.mark.needs_tex
def test_overfull_boxes_are_reported_and_the_sample_has_neither_one_nor_a_bitmap_font():
    assert len(tex(r"\hbox to 1cm{far too wide for this}").overfull_boxes) == 1
    run = run_tex(output.latex(sample()), Templates("latex", None))
    assert run.overfull_boxes == []
    assert "pk>" not in run.log


@pytest.mark.needs_tex
def test_tex_is_stopped_at_the_time_limit():
    with pytest.raises(DeriveError, match="did not finish"):
        tex(r"\def\again{\again}\again", time_limit=0.5)


@pytest.mark.needs_tex
def test_tex_has_no_shell_and_no_files_from_elsewhere(tmp_path):
    assert page_text(tex(r"shell \the\pdfshellescape").pdf).startswith("shell 0")
    (tmp_path / "other.tex").write_text("text")
    with pytest.raises(DeriveError):
        tex(rf"\input{{{(tmp_path / 'other.tex').as_posix()}}}")


def test_a_subscript_of_letters_and_digits_has_no_gap():
    document = Document("", ("en",), (Equation(Sym("F", "ea2")),))
    with pdfplumber.open(BytesIO(output.pdf(document))) as pdf:
        _, _, letter, digit, *_ = pdf.pages[0].chars
    assert (letter["text"], digit["text"]) == ("a", "2") and digit["x0"] - letter["x1"] < 0.5


@engines
def test_two_languages_of_a_heading_and_its_points_stand_one_under_the_other(engine):
    heading = Heading((("Кабл",), ("Cable",)), number="1.", aside=(("два",), ("two",)))
    with pdfplumber.open(BytesIO(output.pdf(Document("", ("sr", "en"), (heading,)), engine))) as pdf:
        assert pdf.pages[0].extract_text().split("\n")[:2] == ["1. Кабл два", "Cable two"]


@engines
def test_a_short_table_is_never_parted(engine):
    table = Table((words("Head"),), tuple((words(f"row{row}"),) for row in range(8)), ("left",))
    blocks = [block for _ in range(12) for block in (Paragraph(words("Between")), table)]
    with pdfplumber.open(BytesIO(output.pdf(sheet(*blocks), engine))) as pdf:
        texts = [page.extract_text() for page in pdf.pages]
    assert len(texts) > 2 and all(text.count("row0") == text.count("row7") for text in texts)


def test_the_last_word_of_a_paragraph_is_not_hyphenated():
    blocks = [
        Paragraph(words("Температура хлађене површи " + "ш" * count + " једначина:", "")) for count in range(1, 14)
    ]
    with pdfplumber.open(BytesIO(output.pdf(sheet(*blocks, languages=("sr", "en"))))) as pdf:
        assert "".join(page.extract_text() for page in pdf.pages).count("једначина") == len(blocks)


def test_blocks_handed_over_as_data_give_the_pages_of_the_plain_source():
    def pictures(pdf):
        return [bytes(page.render(scale=0.7).buffer) for page in pypdfium2.PdfDocument(pdf)]

    plain = compile_typst(output.typst(sample()), Templates("typst", None))
    assert pictures(output.pdf(sample())) == pictures(plain)
