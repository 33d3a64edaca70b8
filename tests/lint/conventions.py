"""Fails where the product's code could disturb its host: see spec/base/team.h and host.h.

usage: conventions.py [ROOT]
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

PRODUCT = ("spec", "formats", "oracle", "fast", "reference", "mpi", "api", "cli")
SIZERS = ("spec/base/team.c", "spec/base/host.c")
REGION = re.compile(r"\bomp parallel\b(?:.*\\\n)*.*")
PUBLIC = re.compile(r"^PSSSP_API ([^(;]*?(\w+)\([^;]*)\);", re.M)


def faults(root: Path) -> Iterator[str]:
    sources = {str(path.relative_to(root)): path.read_text()
               for folder in PRODUCT for path in sorted((root / folder).rglob("*.[ch]"))}
    guarded = [name for signature, name in PUBLIC.findall(sources["spec/include/psssp.h"])
               if re.search(r"\b(double|psssp_error)\b", signature)]
    unguarded = re.compile(rf"^\w[\w *]*\b({'|'.join(guarded)})\([^;{{]*\{{(?!\s*HOST_GUARD;)",
                           re.M)
    for path, text in sources.items():
        for region in REGION.findall(text):
            if "num_threads(team_size(" not in region and path not in SIZERS:
                yield f"{path}: a parallel region needs num_threads(team_size(...)): {region}"
        for name in unguarded.findall(text):
            yield f"{path}: {name} must start with HOST_GUARD"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1] if sys.argv[1:] else "."))) or None)
