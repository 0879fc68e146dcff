"""Any text as LaTeX that pdflatex sets with no package.

pylatexenc knows the commands. A character whose command needs a package, as Cyrillic and Chinese do, is transliterated.
"""

import re
import unicodedata
from functools import cache

# The commands of pylatexenc that plain LaTeX can set in its default font encoding
_ACCENTS_AND_LETTERS = "c H r u v i j l L o O ae AE oe OE ss"
_GREEK = (
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho varrho"
    " sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
_MATHEMATICS = (
    "ensuremath angle approx cap cdot circ cong cup ell equiv geq gg in infty int leq ll mp nabla neq parallel partial"
    " perp pm prod propto sim simeq sqrt sum times leftrightarrow Leftarrow Rightarrow Leftrightarrow"
)
_PUNCTUATION = (
    "textasciicircum textasciitilde textbackslash textellipsis textemdash textendash textquotedblleft"
    " textquotedblright textquoteleft textquoteright textbullet textsection textdagger textcopyright textregistered"
    " texttrademark texteuro textsterling textonehalf textonequarter textthreequarters textperthousand"
)
PLAIN_COMMANDS = frozenset(" ".join((_ACCENTS_AND_LETTERS, _GREEK, _MATHEMATICS, _PUNCTUATION)).split())
# Signs that an engineer writes as mathematics, and those that would be misread at the start of a row of a table
OWN_FORMS = {"×": r"$\times$", "÷": r"$\div$", "°": r"$^\circ$", "²": "$^2$", "³": "$^3$", "⁴": "$^4$", "·": r"$\cdot$"}
OWN_FORMS |= {"−": "$-$", "µ": r"$\mu$", "→": r"$\to$", "|": "$|$", "[": "{[}", "*": "{*}"}
OWN_FORMS |= dict.fromkeys("⌀∅", r"{\O}") | {"ș": r"\c{s}", "Ș": r"\c{S}", "ț": r"\c{t}", "Ț": r"\c{T}"}


@cache
def _form(character: str) -> str:
    from anyascii import anyascii
    from pylatexenc.latexencode import unicode_to_latex

    if character in OWN_FORMS:
        return OWN_FORMS[character]
    form = str(unicode_to_latex(character, unknown_char_policy="keep", unknown_char_warning=False))
    if form.isascii() and PLAIN_COMMANDS.issuperset(re.findall(r"\\([A-Za-z]+)", form)):
        if (bare := form.strip("{}")).lstrip("\\") in _GREEK.split():  # which the library leaves outside mathematics
            return f"${bare}$"
        form = re.sub(r"^\{(\\text[a-z]+)\}$", r"\1{}", form)
        return re.sub(r"^\\ensuremath\{(.*)\}$", r"$\1$", form)
    return "".join(map(_form, anyascii(character)))


def escaped(text: str) -> str:
    """Return text on one line, with nothing left in it that LaTeX would take for a command."""
    characters = unicodedata.normalize("NFC", " ".join(text.split()))
    characters = re.sub(r'(?<!\S)"(?=\S)', "“", characters)  # LaTeX would set a closing quote there
    return "".join(_form(character) for character in characters if character.isprintable())


def in_mathematics(text: str) -> str:
    """Return the same for use between dollars."""
    forms = map(escaped, text)
    return "".join(
        f"{form[1:-1]} " if form.startswith("$") else form if form.isalnum() or form == "," else f"\\mbox{{{form}}}"
        for form in forms
    )


def label_of(*parts: str) -> str:
    """Return a label for cross-references, made of these words."""
    from anyascii import anyascii

    slugs = dict.fromkeys("-".join(re.findall(r"[a-z0-9]+", anyascii(part).lower())) for part in parts)
    return "tab:" + ":".join(filter(None, slugs))
