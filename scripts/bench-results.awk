# Reads results for bench-summary.awk and bench-cactus.awk. Tasks and solvers are numbered from 1
# in the order of their first rows, and what a run gave is indexed by [task, solver].

$1 != "graph" && NF == 14 {
    name = $1 " " $2 ($2 == "bounded" ? " " $3 : "") " " $4
    if (!(name in task_number))
        task[task_number[name] = ++tasks] = name
    if (!($7 in solver_number))
        solver[solver_number[$7] = ++solvers] = $7
    t = task_number[name]
    s = solver_number[$7]
    lower[t] = $5
    upper[t] = $6
    status[t, s] = $9
    seconds[t, s] = $11 + 0
    peak[t, s] = $13 + 0
    if ($10 != "-")
        cost[t, s] = $10 + 0
    if ($8 + 0 > limit)
        limit = $8 + 0
}

function proved(t, s) {
    return (t, s) in status && status[t, s] == "proved"
}
