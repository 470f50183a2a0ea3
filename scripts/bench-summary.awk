# Sums up results: a line per solver, the first solver against each other one, and every fault.

function fault(t, s, what) {
    printf "FAULT %s: %s %s\n", task[t], solver[s], what
    faults++
}

# The manifest's upper bound, or else the best cost of any solver.
function yardstick(t,    s, best) {
    if (upper[t] != "-")
        return upper[t] + 0
    best = -1
    for (s = 1; s <= solvers; s++)
        if ((t, s) in cost && (best < 0 || cost[t, s] < best))
            best = cost[t, s]
    return best
}

function score(t, s) {
    return cost[t, s] == yardstick(t) ? 100 : 100 * yardstick(t) / (cost[t, s] ? cost[t, s] : 1)
}

function print_solver(s,    t, count, ran, answered, matched, logs, times, slowest, memory) {
    for (t = 1; t <= tasks; t++) {
        if (!((t, s) in status))
            continue
        ran++
        count[status[t, s]]++
        memory = peak[t, s] > memory ? peak[t, s] : memory
        if (proved(t, s)) {
            times += log(seconds[t, s] > 1e-4 ? seconds[t, s] : 1e-4)
            slowest = seconds[t, s] > slowest ? seconds[t, s] : slowest
        }
        if ((t, s) in cost) {
            answered++
            matched += cost[t, s] <= yardstick(t)
            logs += log(score(t, s))
        }
    }
    printf LINE, solver[s], ran, count["proved"] + 0, answered + 0, matched + 0, count["failed"] + 0,
        answered ? sprintf("%.3f", exp(logs / answered)) : "-",
        count["proved"] ? sprintf("%.4f", exp(times / count["proved"])) : "-",
        count["proved"] ? sprintf("%.3f", slowest) : "-", sprintf("%.1f", memory / 1024)
}

function print_ratio(s,    t, both, ratio, logs, worst, worst_task, ours, theirs, better, worse) {
    for (t = 1; t <= tasks; t++) {
        ours += proved(t, 1) && (t, s) in status && !proved(t, s)
        theirs += proved(t, s) && (t, 1) in status && !proved(t, 1)
        if ((t, 1) in cost && (t, s) in cost) {
            better += cost[t, 1] < cost[t, s]
            worse += cost[t, 1] > cost[t, s]
        }
        if (!proved(t, 1) || !proved(t, s) || seconds[t, s] <= over + 0 || !seconds[t, 1])
            continue
        ratio = seconds[t, 1] / seconds[t, s]
        logs += log(ratio)
        if (!both++ || ratio > worst) {
            worst = ratio
            worst_task = t
        }
    }
    printf "\n%s against %s: proves %d that it does not, and the reverse %d;", solver[1], solver[s],
        ours, theirs
    printf " cheaper on %d, dearer on %d\n", better, worse
    if (both)
        printf "  time ratio over %d rows: geometric mean %.4f (1/%.2f), worst %.3f on %s\n", both,
            exp(logs / both), exp(-logs / both), worst, task[worst_task]
}

function check(t, s,    other) {
    if ((t, s) in status && status[t, s] == "invalid")
        fault(t, s, "gave an invalid answer")
    if (!((t, s) in cost))
        return
    if (lower[t] != "-" && cost[t, s] < lower[t] + 0)
        fault(t, s, "found " cost[t, s] ", below the known lower bound " lower[t])
    else if (upper[t] != "-" && cost[t, s] < upper[t] + 0)
        printf "record %s: %s found %s, below the known %s\n", task[t], solver[s], cost[t, s], upper[t]
    if (proved(t, s) && upper[t] != "-" && cost[t, s] > upper[t] + 0)
        fault(t, s, "calls " cost[t, s] " optimal, but " upper[t] " is known")
    for (other = 1; other <= solvers; other++)
        if (proved(t, s) && (t, other) in cost && cost[t, other] < cost[t, s])
            fault(t, s, "calls " cost[t, s] " optimal, but " solver[other] " found " cost[t, other])
}

END {
    LINE = "%-16s %5s %6s %8s %8s %6s %8s %8s %8s %8s\n"
    printf LINE, "solver", "tasks", "proved", "answered", "at_upper", "failed", "score", "mean_s",
        "worst_s", "peak_MB"
    for (s = 1; s <= solvers; s++)
        print_solver(s)
    for (s = 2; s <= solvers; s++)
        print_ratio(s)
    for (t = 1; t <= tasks; t++)
        for (s = 1; s <= solvers; s++)
            check(t, s)
    exit faults > 0
}
