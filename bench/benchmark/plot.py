"""Time against certified gap, with the best LEMON for scale."""

from pathlib import Path

from matplotlib.figure import Figure as Canvas  # type: ignore[import]

from .runs import Row
from .tables import rows_of

EXACT_AT = 1e-5  # where a gap of 0 stands on the logarithmic axis


def draw(results: Row, path: Path) -> None:
    points = rows_of(results, "curve")
    peers = {row["instance"]: row["lemon"] for row in rows_of(results, "large")}
    canvas = Canvas(figsize=(7, 4.2), dpi=100, layout="tight")
    axes = canvas.subplots()
    for index, name in enumerate(dict.fromkeys(point["instance"] for point in points)):
        colour = f"C{index}"
        own = [point for point in points if point["instance"] == name]
        rough = sorted((point["gap"], point["seconds"]) for point in own
                       if point["gap"] > EXACT_AT)
        axes.plot(*zip(*rough), "o-", color=colour, label=f"{name}: psssp, approximate")
        axes.plot(EXACT_AT, own[-1]["seconds"], "*", color=colour, markersize=12,
                  label=f"{name}: psssp, exact")
        if name in peers:
            capped = peers[name]["capped"]
            axes.plot(EXACT_AT * 1.15 ** (2 * index - 1), peers[name]["seconds"],
                      "^" if capped else "s", color=colour,
                      label=f"{name}: best LEMON, exact" + (" (more than)" if capped else ""))
    axes.set(xscale="log", yscale="log", xlabel="certified gap", ylabel="solve time, seconds")
    axes.set_xticks([0.1, 0.01, 1e-3, 1e-4, EXACT_AT], ["10%", "1%", "0.1%", "0.01%", "exact"])
    axes.tick_params(axis="x", which="minor", bottom=False)
    axes.yaxis.set_major_formatter("{x:g}")
    axes.invert_xaxis()
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left", fontsize="small")
    canvas.savefig(path, metadata={"Software": None})
