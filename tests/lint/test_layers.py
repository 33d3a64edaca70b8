"""The check of the layers, on small trees that break each rule."""
import pytest

from layers import faults


def faults_of(root, uses):
    for name in {*uses, *uses.values()}:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(f'#include "{uses[name]}"\n' if name in uses else "")
    return "\n".join(faults(root))


def test_uses_that_run_one_way_pass(tmp_path):
    assert faults_of(tmp_path, {"fast/a.c": "fast/x/b.h", "fast/x/b.h": "fast/y/c.h",
                                "fast/y/c.h": "spec/d.h"}) == ""


@pytest.mark.parametrize("uses", [
    {"fast/x/a.c": "fast/y/b.h", "fast/y/b.c": "fast/x/a.h"},
    {"fast/x/a.c": "fast/y/b.h", "fast/y/b.c": "fast/z/c.h", "fast/z/c.c": "fast/x/a.h"},
    {"fast/p/q/x/a.c": "fast/p/q/y/b.h", "fast/p/q/y/b.c": "fast/p/q/x/a.h"},
    {"fast/x/deep/a.c": "fast/y/b.h", "fast/y/deep/b.c": "fast/x/a.h"},
    {"fast/roof.c": "fast/x/a.h", "fast/x/a.c": "fast/basement.h"}])
def test_a_circle_fails_at_any_depth(tmp_path, uses):
    assert "a circle" in faults_of(tmp_path, uses)


@pytest.mark.parametrize("user, used", [("fast", "reference"), ("reference", "fast"),
                                        ("spec", "formats"), ("oracle", "cli")])
def test_a_layer_uses_none_above_or_beside_it(tmp_path, user, used):
    assert f"{user}/ may not use {used}/" in faults_of(tmp_path, {f"{user}/a.c": f"{used}/b.h"})


def test_a_relative_include_is_followed(tmp_path):
    faults_of(tmp_path, {"fast/a.c": "fast/b.h", "reference/a.c": "reference/b.h"})
    (tmp_path / "fast/a.c").write_text('#include "../reference/b.h"\n')
    assert faults(tmp_path) == ["fast/a.c includes reference/b.h, but fast/ may not use reference/"]


def test_the_paper_reaches_no_exact_search_through_another_header(tmp_path):
    uses = {"fast/paper/a.c": "fast/flow/b.h", "fast/flow/b.h": "fast/paths/c.h"}
    assert "may not reach" in faults_of(tmp_path, uses)
