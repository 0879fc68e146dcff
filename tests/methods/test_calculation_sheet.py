"""The calculation sheet alone. The expected values are mental arithmetic."""

from vierendeel.methods.sheet import Line, Sheet


def test_a_formula_is_evaluated_as_it_is_printed():
    sheet = Sheet()
    sheet.given("b_t", -3.0, "mm", "width")
    assert sheet.let("A_@ [mm²] = b_@^2  # area", "t") == 9
    assert sheet.with_numbers()[-1] == (Line("A_t", "b_t^2", 9, "mm²", "area"), "(-3)^2")


def test_a_slenderness_may_be_named_lambda():
    sheet = Sheet()
    sheet.let("lambda_0 = 2\nlambda = lambda_0 + 1\nphi = lambda^2")
    assert sheet.values == {"lambda_0": 2, "lambda": 3, "phi": 9}


def test_a_line_keeps_its_value_when_a_later_one_takes_its_symbol():
    start = Sheet()
    start.given("rho", 0.002, "", "reinforcement ratio")
    sheet = Sheet(start)
    sheet.let("rho = 0.5")
    assert [line.value for line in sheet.lines] == [0.002, 0.5]
    assert start.values == {"rho": 0.002}


def test_trimming_keeps_what_the_last_line_depends_on():
    sheet = Sheet()
    sheet.let("a = 2\nunused = 3\nb = a + 1\nc = 2 * b")
    assert sheet.trimmed().values == {"a": 2, "b": 3, "c": 6}
