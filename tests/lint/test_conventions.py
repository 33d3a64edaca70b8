"""The check of the conventions, on a small tree that keeps them and then breaks them."""
from conventions import faults

SOUND = """int psssp_a(double x) {
  HOST_GUARD;
#pragma omp parallel for \\
    num_threads(team_size(2))
}
int psssp_b(int x) { return x; }
"""


def faults_of(root, text):
    (root / "spec/include").mkdir(parents=True, exist_ok=True)
    (root / "spec/include/psssp.h").write_text(
        "PSSSP_API int psssp_a(double x);\nPSSSP_API int psssp_b(int x);\n")
    (root / "spec/a.c").write_text(text)
    return "\n".join(faults(root))


def test_each_convention_is_held(tmp_path):
    assert faults_of(tmp_path, SOUND) == ""
    assert "psssp_a must start" in faults_of(tmp_path, SOUND.replace("HOST_GUARD;", ""))
    assert "a parallel region" in faults_of(tmp_path, SOUND.replace("team_size(2)", "2"))
