"""`kemts check` and `kemts.check()`."""

import json


def test_json_has_a_line_for_each_pair_and_errors_exit_1(kemts_command, tmp_path):
    pairs = tmp_path / "pairs.tsv"
    source = "예산은 3억 5천만 원이다."
    rows = f"{source}\tThe budget is 350 million won.\n{source}\tThe budget is 3.5 billion won.\n"
    pairs.write_text(rows, encoding="utf-8")
    status, out, _ = kemts_command("check", pairs, "--json")
    right, wrong = map(json.loads, out.splitlines())
    assert (status, right["findings"], right["score"]) == (1, [], 100)
    assert [(f["kind"], f["severity"]) for f in wrong["findings"]] == [("number", "error")]
