import csv
import io
import json
import subprocess

GOOD = '{"name": "=one", "box": [0, 0, 4, 4], "points": [[1, 0]]}'


def test_each_generated_instance_can_be_made_again_alone(run):
    lines = run("generate", "-n", 5, "--seed", 7, "--count", 3).stdout.splitlines()
    assert len(set(lines)) == 3
    assert run("generate", "-n", 5, "--seed", 9).stdout.strip() == lines[2]


def test_generate_writes_csv_and_refuses_nonsense(run):
    flags = ("--family", "even", "-n", 3, "--sides", "top", "--origin", "--format", "csv")
    assert run("generate", *flags).stdout == "x,y\n0.25,1\n0.5,1\n0.75,1\n0,0\n"
    assert "--sides" in run("generate", "--sides", "top,middle", code=2).stderr
    assert "one instance" in run("generate", "--count", 2, "--format", "csv", code=2).stderr


def test_a_bad_line_gives_an_error_record_and_the_rest_go_on(run):
    lines = [
        GOOD,
        "{oops",
        "",
        '{"box": [1, 1], "points": [[2, 0]]}',
        '{"min_size": 1, "points": []}',
        GOOD,
    ]
    done = run("batch", stdin="\r\n".join(lines), code=2)
    results = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(result["line"], result["status"]) for result in results] == [
        (1, "optimal"),
        (2, "error"),
        (4, "error"),
        (5, "error"),
        (6, "optimal"),
    ]
    assert "line 4: point 0 at (2, 0) is outside" in results[2]["error"]
    assert "3 of 5 instances failed" in done.stderr


def test_csv_gives_one_summary_row_an_instance(run):
    done = run("batch", "--format", "csv", "--shape", "square", stdin=f"{GOOD}\n[\n", code=2)
    good, bad = csv.DictReader(io.StringIO(done.stdout))
    assert (good["name"], good["area"], good["coverage"], good["error"]) == (
        "'=one",
        "9",
        "0.5625",
        "",
    )
    assert bad["status"] == "error" and "line 2" in bad["error"] and None not in bad


def test_batch_answers_a_line_before_the_next_has_come(program):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([program, "batch"], text=True, **pipes) as batch:
        for line in (1, 2, 3):
            print(GOOD, file=batch.stdin, flush=True)
            assert json.loads(batch.stdout.readline())["line"] == line
    assert batch.returncode == 0


def test_batch_keeps_its_input(run, tmp_path):
    (tmp_path / "a.jsonl").write_text(GOOD)
    assert "it is the input" in run("batch", "a.jsonl", "-o", "a.jsonl", code=2).stderr
    assert (tmp_path / "a.jsonl").read_text() == GOOD
