# Someone else's shortest-path program, for psssp-diff --solver. It computes in doubles.
# usage: awk -v source=V [-v digits=N] [-v flaw=zero] -f bellman_ford.awk GRAPH
# The flaw is a common one: a weight of 0 is taken for a missing edge.
$1 == "p" { n = $3 }
$1 == "a" && !(flaw == "zero" && $4 == 0) { tail[++m] = $2; head[m] = $3; weight[m] = $4 }
END {
  distance[source] = 0
  for (changed = 1; changed;) {
    changed = 0
    for (e = 1; e <= m; e++) {
      if (!(tail[e] in distance)) continue
      through = distance[tail[e]] + weight[e]
      if (!(head[e] in distance) || through < distance[head[e]]) {
        distance[head[e]] = through
        changed = 1
      }
    }
  }
  for (v = 1; v <= n; v++) printf("%d %." (digits ? digits : 17) "g\n", v, v in distance ? distance[v] : -1)
}
