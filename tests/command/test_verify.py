import json

import pytest


@pytest.fixture
def verify(run, tmp_path):
    """Verifies a packing of the points (0, 0) and (4, 0) in a box of 10 by 10."""
    (tmp_path / "in.json").write_text('{"box": [0, 0, 10, 10], "points": [[0, 0], [4, 0]]}')
    return lambda packing, *flags, code: run(
        "verify", "in.json", "-", *flags, stdin=json.dumps(packing), code=code
    )


def test_a_result_records_all_that_verify_needs(run, tmp_path):
    (tmp_path / "in.csv").write_text("a,b,c\n1,0.05,7\n5,0,8\nbad,0,9\n8,10,7\n")
    reading = ("--x", "a", "--y", "b", "--snap", 0.1, "--skip-invalid", "--box", "10,10")
    problem = ("--shape", "square", "--every-point", "--max-size", 4.5, "--y-down")
    run("solve", "in.csv", *reading, *problem, "-o", "out.json")
    assert "it is optimal" in run("verify", "in.csv", "out.json").stdout


@pytest.mark.parametrize(
    "points",
    [
        "0.12345678901234567891,0\n1.000000000000000004,1.000000000000000004\n-3e-19,0.5\n",
        "1e-300,0\n3e-300,2e-300\n-1e-300,1e-300\n",
        "1e140,0\n3e140,2e140\n-1e140,1e140\n",
    ],
)
def test_rounded_and_extreme_input_verifies(run, tmp_path, points):
    (tmp_path / "in.csv").write_text(points)
    run("solve", "in.csv", "--snap", 0, "-o", "out.json")
    assert "it is optimal" in run("verify", "in.csv", "out.json").stdout


def test_a_packing_from_elsewhere_is_compared_with_the_optimum(verify):
    packing = {"status": "optimal", "pieces": [{"point": 1, "rect": [4, 0, 10, 10]}]}
    report = verify(packing, code=0).stdout
    assert "optimum 100, so it is not optimal: it reaches 60% of that" in report
    assert "the status or upper bound in the file is wrong" in report
    assert "is not a square" in verify(packing, "--shape", "square", code=1).stdout


def test_faults_are_named(verify):
    pieces = [{"point": 0, "rect": [0, 0, 5, 5]}, {"point": 1, "rect": [4, 0, 6, 1]}]
    assert "piece 1, [4, 6] x [0, 1], overlaps piece 0" in verify({"pieces": pieces}, code=1).stdout
    assert "pieces cover 25" in verify({"area": 26, "pieces": pieces[:1]}, code=1).stdout


def test_a_file_that_is_no_packing_is_bad_input(verify):
    assert '"pieces"' in verify({"points": []}, code=2).stderr
    assert "anchorpack/2" in verify({"format": "anchorpack/2", "pieces": []}, code=2).stderr
    assert "'point' is '-1'" in verify({"pieces": [{"point": -1, "rect": []}]}, code=2).stderr


def test_a_file_of_format_1_opens(run, root):
    inputs = root / "examples/six-points.json", root / "tests/results/anchorpack-1.json"
    assert "it is optimal" in run("verify", *inputs).stdout
