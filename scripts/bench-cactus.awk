# Draws how many tasks each solver proves within a given time, on a logarithmic time axis.

function x_of(time) {
    time = time > 10 ^ first_decade ? time : 10 ^ first_decade
    return LEFT + WIDTH * (log(time) / log(10) - first_decade) / (last_decade - first_decade)
}

function y_of(count) {
    return TOP + HEIGHT * (1 - count / (tasks ? tasks : 1))
}

function label(x, y, anchor, colour, text) {
    printf "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>\n", x, y, anchor, colour, text
}

function rule(path) {
    printf "<path d='%s' stroke='#ddd'/>\n", path
}

function draw_axes(    decade, step, count, x) {
    for (decade = first_decade; decade <= last_decade; decade++) {
        x = x_of(10 ^ decade)
        rule("M" x " " TOP "v" HEIGHT)
        label(x, TOP + HEIGHT + 18, "middle", INK, decade < 0 ? 10 ^ (decade + 3) " ms" : 10 ^ decade " s")
    }
    for (step = 1; tasks > 10 * step;)
        step *= step ~ /^2/ ? 2.5 : 2
    for (count = 0; count <= tasks; count += step) {
        rule("M" LEFT " " y_of(count) "h" WIDTH)
        label(LEFT - 8, y_of(count) + 4, "end", INK, count)
    }
    label(LEFT, TOP - 14, "start", INK, "Tasks proved within a time, of " tasks + 0)
}

function draw_solver(s,    times, count, t, i, colour) {
    for (t = 1; t <= tasks; t++)
        if (proved(t, s)) {
            for (i = ++count; i > 1 && times[i - 1] > seconds[t, s]; i--)
                times[i] = times[i - 1]
            times[i] = seconds[t, s]
        }
    colour = COLOURS[(s - 1) % colours + 1]
    printf "<path fill='none' stroke-width='2' stroke='%s' d='M%d %.1f", colour, LEFT, y_of(0)
    for (i = 1; i <= count; i++)
        printf "H%.1fV%.1f", x_of(times[i]), y_of(i)
    printf "H%.1f'/>\n", x_of(limit)
    label(LEFT + WIDTH + 14, TOP + 20 * s - 8, "start", colour, solver[s] " (" count + 0 ")")
}

END {
    LEFT = 50; TOP = 36; WIDTH = 520; HEIGHT = 300; INK = "#333"
    colours = split("#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000", COLOURS, " ")
    first_decade = -4
    for (last_decade = 0; 10 ^ last_decade < limit;)
        last_decade++
    printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", LEFT + WIDTH + 170,
        TOP + HEIGHT + 34
    print " font-family='sans-serif' font-size='13'>"
    print "<rect width='100%' height='100%' fill='white'/>"
    draw_axes()
    for (s = 1; s <= solvers; s++)
        draw_solver(s)
    print "</svg>"
}
