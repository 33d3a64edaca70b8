"""The results as Markdown, and their places in docs/performance.md."""

import re
from typing import Iterable

from .runs import Row
from .sections import lead, thread_gain
from .targets import Figure

BLOCK = re.compile(r"(<!-- bench: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(header: list[str], rows: Iterable[list[object]]) -> str:
    lines: list[Iterable[object]] = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(map(str, line)) + " |\n" for line in lines)


def rows_of(results: Row, *sections: str) -> list[Row]:
    return [row for name in sections for row in results["sections"].get(name, {}).get("rows", [])]


def milliseconds(row: Row, key: str) -> str:
    return str(Figure(1000 * row[key])) if key in row else "not run"


def targets_table(results: Row) -> str:
    return table(["Work", "Target", "Measured", "Verdict"],
                 ([row["work"], row["target"], row["measured"], row["verdict"]]
                  for row in results["targets"]))


def flow_table(results: Row) -> str:
    def peer(lemon: Row) -> str:
        solver = "" if lemon["capped"] else f" ({lemon['solver']})"
        return f"{Figure(lemon['seconds'], lemon['capped'])}{solver}"

    return table(["Instance", "Edges", "Best LEMON, exact, s", "psssp, approximate (1%), s",
                  "Ratio", "psssp, exact, s", "Ratio"],
                 ([row["instance"], f"{row['edges']:,}", peer(row["lemon"]),
                   Figure(row["approximate_seconds"]), lead(row, "approximate"),
                   Figure(row["exact_seconds"]), lead(row, "exact")]
                  for row in rows_of(results, "large", "medium")))


def paths_table(results: Row) -> str:
    keys = ("seconds", "prepare_seconds", "GAP", "GAP_one_thread", "Boost", "igraph")
    return table(["Graph", "Edges", "psssp, ms", "its preparation", "GAP, ms",
                  "on 1 thread", "Boost, ms", "igraph, ms", "GAP's best delta"],
                 ([row["instance"], f"{row['edges']:,}", *(milliseconds(row, key) for key in keys),
                   row.get("gap_delta", "")] for row in rows_of(results, "paths")))


def thread_table(results: Row) -> str:
    return table(["Instance", "Command", "1 thread, ms", "2 threads, ms", "Gain"],
                 ([row["instance"], row["command"], milliseconds(row, "one_thread_seconds"),
                   milliseconds(row, "seconds"), thread_gain(row)]
                  for row in rows_of(results, "threads") if "instance" in row))


def size_table(results: Row) -> str:
    return table(["Instance", "Command", "Edges", "Read, s", "Solve, s", "Check, s", "Peak, MB",
                  "Bytes an edge"],
                 ([row["instance"], row["command"] + ("" if row["command"] == "sssp" else " (1%)"),
                   f"{row['edges']:,}",
                   *(Figure(row[f"{stage}_seconds"]) for stage in ("read", "solve", "check")),
                   Figure(row["peak_bytes"] / 1e6), Figure(row["bytes_per_edge"])]
                  for row in rows_of(results, "memory", "growth")))


def losses(results: Row) -> str:
    lines = [f"- {row['instance']}: LEMON is {Figure(1 / lead(row, kind).value)} times as fast as "
             f"psssp's {kind} solve.\n"
             for row in rows_of(results, "large", "medium") for kind in ("approximate", "exact")
             if lead(row, kind).value < 1 and not row["lemon"]["capped"]]
    lines += [f"- {row['instance']}: {peer} is {Figure(row['seconds'] / row[peer])} times as fast "
              "as psssp's shortest paths.\n"
              for row in rows_of(results, "paths") for peer in ("GAP", "Boost", "igraph")
              if peer in row and row[peer] < row["seconds"]]
    return "".join(lines) or "No peer won on any instance of this run.\n"


def machine(results: Row) -> str:
    about = results["machine"]
    return (f"Measured by `{results['command']}` on {about['processors']} processors of an "
            f"{about['model']} with {about['memory_gb']} GB, {about['system']}, built by "
            f"{about['compiler']}.\n")


def blocks(results: Row) -> dict[str, str]:
    return {"machine": machine(results), "targets": targets_table(results),
            "flow": flow_table(results), "paths": paths_table(results),
            "threads": thread_table(results),
            "sizes": size_table(results), "losses": losses(results)}


def fill(page: str, results: Row) -> str:
    """Replaces what stands between each `<!-- bench: NAME -->` and the next `<!-- end -->`."""
    texts = blocks(results)
    return BLOCK.sub(lambda found: f"{found[1]}\n{texts[found[2]]}\n{found[3]}", page)
