"""The results as Markdown, and their places in docs/performance.md."""

import re
from typing import Iterable

from .runs import Row
from .sections import STEPPERS, lead, thread_gain
from .targets import Figure

BLOCK = re.compile(r"(<!-- bench: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(header: list[str], rows: Iterable[list[object]]) -> str:
    lines: list[Iterable[object]] = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(map(str, line)) + " |\n" for line in lines)


def rows_of(results: Row, *sections: str, key: str = "rows") -> list[Row]:
    return [row for name in sections for row in results["sections"].get(name, {}).get(key, [])]


def milliseconds(row: Row, key: str) -> str:
    return str(Figure(1000 * row[key])) if key in row else "not run"


def targets_of(results: Row, *sections: str) -> list[Row]:
    return rows_of(results, *sections, key="targets")


def targets_table(targets: list[Row]) -> str:
    return table(["Work", "Target", "Measured", "Verdict"],
                 ([row["work"], row["target"], row["measured"], row["verdict"]]
                  for row in targets))


def flow_table(rows: list[Row]) -> str:
    def peer(lemon: Row) -> str:
        solver = "" if lemon["capped"] else f" ({lemon['solver']})"
        return f"{Figure(lemon['seconds'], lemon['capped'])}{solver}"

    return table(["Instance", "Edges", "Best LEMON, exact, s", "psssp, approximate (1%), s",
                  "Ratio", "psssp, exact, s", "Ratio"],
                 ([row["instance"], f"{row['edges']:,}", peer(row["lemon"]),
                   Figure(row["approximate_seconds"]), lead(row, "approximate"),
                   Figure(row["exact_seconds"]), lead(row, "exact")]
                  for row in rows))


def paths_table(rows: list[Row]) -> str:
    def peer(row: Row, name: str) -> str:
        return milliseconds(row, name) + (f" ({row[name + '_parameter']})" if name in row else "")

    return table(["Graph", "Edges", "psssp, ms", "its preparation", "GAP (delta)", "its build",
                  "Wasp (delta)", "rho-stepping (rho)", "Boost", "igraph"],
                 ([row["instance"], f"{row['edges']:,}", milliseconds(row, "seconds"),
                   milliseconds(row, "prepare_seconds"), peer(row, "GAP"),
                   milliseconds(row, "GAP_build"), peer(row, "Wasp"), peer(row, "rho"),
                   milliseconds(row, "Boost"), milliseconds(row, "igraph")] for row in rows))


def ranks_table(rows: list[Row]) -> str:
    return table(["Instance", "Ranks", "Iterations", "Solve, s", "Largest rank, MB"],
                 ([row["instance"], row["ranks"], row["iterations"], Figure(row["seconds"]),
                   Figure(row["peak_bytes"] / 1e6)] for row in rows[-3:]))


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


def sharing_table(rows: list[Row]) -> str:
    keys = ("shared", "shared_one_thread", "alone", "alone_all_threads")
    return table(["Job", "A process for each core, ms", "with 1 thread", "One process, ms",
                  "with all threads named"],
                 ([row["job"], *(milliseconds(row, key) for key in keys)] for row in rows))


def losses(results: Row) -> str:
    lines = [f"- {row['instance']}: LEMON is {Figure(1 / lead(row, kind).value)} times as fast as "
             f"psssp's {kind} solve.\n"
             for row in rows_of(results, "large", "medium") for kind in ("approximate", "exact")
             if lead(row, kind).value < 1 and not row["lemon"]["capped"]]
    lines += [f"- {row['instance']}: {peer} is {Figure(row['seconds'] / row[peer])} times as fast "
              "as psssp's shortest paths.\n"
              for row in rows_of(results, "paths") for peer in (*STEPPERS, "Boost", "igraph")
              if peer in row and row[peer] < row["seconds"]]
    return "".join(lines) or "No peer won on any instance of this run.\n"


def machine(results: Row) -> str:
    about = results["machine"]
    return (f"Measured by `{results['command']}` on {about['processors']} processors of an "
            f"{about['model']} with {about['memory_gb']} GB, {about['system']}, built by "
            f"{about['compiler']}.\n")


def blocks(results: Row) -> dict[str, str]:
    """The blocks whose sections have all been measured."""
    def with_targets(section: str, *tables: str) -> tuple[set[str], str]:
        return {section}, "\n".join([targets_table(targets_of(results, section)), *tables])

    first = ("large", "medium", "threads", "growth", "memory", "checker")
    texts = {
        "machine": (set(), machine(results)),
        "targets": ({*first}, targets_table(targets_of(results, *first))),
        "flow": ({"large", "medium"}, flow_table(rows_of(results, "large", "medium"))),
        "paths": with_targets("paths", paths_table(rows_of(results, "paths"))),
        "threads": ({"threads"}, thread_table(results)),
        "sizes": ({"memory", "growth"}, size_table(results)),
        "losses": ({"large", "medium", "paths"}, losses(results)),
        "directed": with_targets("directed", flow_table(rows_of(results, "directed")),
                                 paths_table(rows_of(results, "directed", key="searches"))),
        "fields": with_targets("fields"),
        "ranks": with_targets("ranks", ranks_table(rows_of(results, "ranks"))),
        "many": with_targets("many"),
        "sharing": with_targets("sharing", sharing_table(rows_of(results, "sharing")))}
    return {name: text for name, (needs, text) in texts.items()
            if needs <= results["sections"].keys()}


def fill(page: str, results: Row) -> str:
    """Replaces what stands between each `<!-- bench: NAME -->` and the next `<!-- end -->`."""
    texts = blocks(results)
    return BLOCK.sub(lambda found: f"{found[1]}\n{texts[found[2]]}\n{found[3]}"
                     if found[2] in texts else found[0], page)
