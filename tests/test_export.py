import json
import math

import pytest

from pipeline.calc import Value
from pipeline.export import as_json


def test_json_keeps_numbers_text_and_blanks():
    row = (Value(0.1 + 0.2, "kN"), 3, True, None, 'φ "a"')
    assert json.loads(as_json({"t": ("abcde", [row])}, 1)) == {
        "format": 1,
        "tabel": {"t": [dict(zip("abcde", row, strict=True))]},
    }


@pytest.mark.parametrize("value", [math.nan, Value(math.inf)])
def test_a_number_without_a_value_is_not_written_as_a_blank(value):
    with pytest.raises(ValueError, match="tabel t"):
        as_json({"t": ("a", [(None,), (value,)])}, 1)
