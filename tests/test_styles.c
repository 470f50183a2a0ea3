// A random graph, written in any style, reads back the same or is refused.
#include "base/random.h"
#include "formats/input.h"
#include "support/check.h"
#include "support/styles.h"

#include <stdlib.h>

enum { MOST_NAMED = 48, MOST_DRAWN = 400, ROUNDS = 40 };

typedef struct Drawn {
    const Style *style;
    Random random;
    Vertex n;
    int m;
    Arc arcs[MOST_DRAWN];
    int quarters[MOST_DRAWN]; // of each weight
    Numeral names[MOST_NAMED];
    FILE *file;
} Drawn;

static bool has(const Drawn *drawn, int flag) {
    return drawn->style->flags & flag;
}

static void draw_names(Drawn *drawn) {
    enum { FROM_ZERO, FROM_ONE, SCATTERED, LETTERS, COUNTED, SYLLABLES, PATHS, TWO_WORDS };
    const int first = has(drawn, WORDS) ? LETTERS : FROM_ZERO;
    const int last = has(drawn, NUMBERS) ? SCATTERED : has(drawn, SPACIOUS) ? TWO_WORDS : PATHS;
    const int kind =
        has(drawn, NUMBERED) ? FROM_ONE : first + random_below(&drawn->random, last - first + 1);
    for (Vertex v = 0; v < drawn->n; v++) {
        char *const name = drawn->names[v].string;
        const char letters[] = {(char)('b' + v % 24), (char)(v < 24 ? 0 : 'o'), 0};
        if (kind <= SCATTERED)
            sprintf(name, "%d", kind == SCATTERED ? 37 * v + 1000 : v + kind);
        else if (kind == COUNTED)
            sprintf(name, "v%d", v + 1);
        else
            sprintf(name, "%s%s%s",
                    kind == PATHS       ? "src/"
                    : kind == TWO_WORDS ? "Old "
                                        : "",
                    letters,
                    kind == LETTERS ? ""
                    : kind == PATHS ? ".js"
                                    : "ark");
    }
}

static int arc_between(const Drawn *drawn, Vertex tail, Vertex head) {
    for (int a = 0; a < drawn->m; a++) {
        const Arc arc = drawn->arcs[a];
        if ((arc.tail == tail && arc.head == head) ||
            (has(drawn, EDGES) && arc.tail == head && arc.head == tail))
            return a;
    }
    return -1;
}

// It has a cycle, as every graph does that is worth the question.
static void draw_graph(Drawn *drawn) {
    Random *const random = &drawn->random;
    const bool big = random_chance(random, 0.1);
    const Vertex n = (has(drawn, LARGE) ? 5 : 3) + random_below(random, big ? MOST_NAMED - 5 : 6);
    const int tries = n + 2 + random_below(random, big ? MOST_DRAWN - n - 2 : 2 * n);
    const bool whole = random_chance(random, 0.7);
    int32_t order[MOST_NAMED];
    for (Vertex v = 0; v < n; v++)
        order[v] = v;
    random_shuffle(random, order, (size_t)n);
    drawn->n = n;
    const int spared = random_below(random, 3);
    const int ring = MAX(3, n - spared);
    for (int i = 0; i < tries; i++) {
        const Arc arc = i < ring ? (Arc){order[i], order[(i + 1) % ring]}
                                 : (Arc){random_below(random, n), random_below(random, n)};
        if (has(drawn, SIMPLE) ? arc.tail == arc.head || arc_between(drawn, arc.tail, arc.head) >= 0
                               : arc.tail == arc.head && random_chance(random, 0.8))
            continue;
        drawn->quarters[drawn->m] = (whole ? 4 : 1) * (1 + random_below(random, 9));
        drawn->arcs[drawn->m] = arc;
        const int place = random_below(random, ++drawn->m);
        SWAP(Arc, drawn->arcs[place], drawn->arcs[drawn->m - 1]);
    }
}

static void put_weight(const Drawn *drawn, int a) {
    fputs(NUMERAL(a < 0 ? 0 : 25 * drawn->quarters[a], 2), drawn->file);
}

static void put_heads(const Drawn *drawn, char code, Vertex v) {
    const char *separator = "";
    for (int a = 0; a < drawn->m; a++) {
        const Arc arc = drawn->arcs[a];
        if (arc.tail != v && (arc.head != v || !has(drawn, BOTH_ENDS)))
            continue;
        const Vertex head = arc.tail + arc.head - v;
        fprintf(drawn->file, "%s%s", separator,
                code == 'l' ? drawn->names[head].string : NUMERAL(head + 1, 0));
        if (code == 'W' && fputc(' ', drawn->file))
            put_weight(drawn, a);
        separator = drawn->style->separator;
    }
}

static void put_row(const Drawn *drawn, char code, Vertex v) {
    for (Vertex w = 0; w < drawn->n; w++) {
        fputs(w ? drawn->style->separator : "", drawn->file);
        if (code == 'x')
            put_weight(drawn, arc_between(drawn, v, w));
        else if (code == 'X')
            fputs(v == w ? "-" : arc_between(drawn, v, w) < 0 ? "" : "X", drawn->file);
        else if (code == 'N')
            fputs(drawn->names[w].string, drawn->file);
        else
            fprintf(drawn->file, "V%d", w + 1);
    }
}

// For the vertex or the arc of this index.
static void put_template(Drawn *drawn, const char *template, int i) {
    const Arc arc = drawn->arcs[i];
    for (const char *at = template; *at; at++) {
        if (*at != '$') {
            fputc(*at, drawn->file);
            continue;
        }
        const char code = *++at;
        const char *const codes = "nmkabiIr";
        const int numbers[] = {
            drawn->n,     drawn->m, i + 1, arc.tail + 1,
            arc.head + 1, i,        i + 1, 10 + random_below(&drawn->random, 19)};
        if (strchr(codes, code))
            fprintf(drawn->file, "%d", numbers[strchr(codes, code) - codes]);
        else if (strchr("vth", code))
            fputs(drawn->names[code == 'v'   ? i
                               : code == 't' ? arc.tail
                                             : arc.head]
                      .string,
                  drawn->file);
        else if (strchr("lLW", code))
            put_heads(drawn, code, i);
        else if (strchr("xXND", code))
            put_row(drawn, code, i);
        else if (code == 'w')
            put_weight(drawn, i);
        else
            fputs(i ? "," : "", drawn->file);
    }
}

static void put_graph(Drawn *drawn) {
    put_template(drawn, drawn->style->opening, 0);
    for (Vertex v = 0; v < drawn->n; v++)
        put_template(drawn, drawn->style->vertex, v);
    put_template(drawn, drawn->style->middle, 0);
    for (int a = 0; a < drawn->m; a++)
        put_template(drawn, drawn->style->arc, a);
    put_template(drawn, drawn->style->closing, 0);
    rewind(drawn->file);
}

// Strikes out an arc of the input that is like this one.
static bool strike(Input *input, Vertex tail, Vertex head, Cost cost) {
    for (size_t a = 0; a < input->m; a++) {
        Arc *const arc = &input->arcs.items[a];
        if (arc->tail == tail && arc->head == head && input_cost(input, (Item)a) == cost) {
            arc->tail = input->n;
            return true;
        }
    }
    return false;
}

static bool is_same(const Drawn *drawn, Input *input) {
    bool used[MOST_NAMED] = {false};
    size_t arcs = 0;
    for (int a = 0; a < drawn->m; a++) {
        const Arc arc = drawn->arcs[a];
        const Vertex tail = input_vertex(input, text_of(drawn->names[arc.tail].string));
        const Vertex head = input_vertex(input, text_of(drawn->names[arc.head].string));
        const Cost cost = has(drawn, WEIGHTS) ? input->unit * drawn->quarters[a] / 4 : 1;
        const bool two = has(drawn, EDGES) && tail != head;
        if (!strike(input, tail, head, cost) || (two && !strike(input, head, tail, cost)))
            return false;
        arcs += two ? 2 : 1;
        used[arc.tail] = used[arc.head] = true;
    }
    Vertex vertices = 0;
    for (Vertex v = 0; v < drawn->n; v++)
        vertices += used[v] || has(drawn, VERTICES);
    return arcs == input->m && vertices == input->n;
}

static void show_file(const Drawn *drawn) {
    rewind(drawn->file);
    for (int c, shown = 0; shown < 400 && (c = fgetc(drawn->file)) != EOF; shown++)
        putchar(c);
    putchar('\n');
}

// Tells whether the file was read.
static bool check_style(const Style *style, uint64_t seed) {
    Drawn drawn = {.style = style, .random = {scramble(seed)}, .file = tmpfile()};
    if (!CHECK(drawn.file))
        return false;
    draw_graph(&drawn);
    draw_names(&drawn);
    put_graph(&drawn);
    const InputOptions options = {
        .on_arcs = true, .weighted = has(&drawn, WEIGHTS), .labels = has(&drawn, LABELLED)};
    Run run = run_start();
    Input input;
    const bool read =
        !input_read(&input, (Stream){.file = drawn.file, .name = style->file}, &options, &run);
    if (read && !CHECK(is_same(&drawn, &input)))
        show_file(&drawn);
    input_free(&input);
    fclose(drawn.file);
    return read;
}

// Only chance may give a file of a known style a second reading.
static void styles_read_back(void) {
    for (const Style *style = STYLES; style != STYLES + STYLE_COUNT; style++) {
        int tried = 0;
        int read = 0;
        FOR_SEEDS (seed, ROUNDS) {
            read += check_style(style, seed);
            tried++;
        }
        if (!(style->flags & UNREAD) && !CHECK(10 * (read + 1) >= 9 * tried))
            printf("  style %td is read %d times in %d\n", style - STYLES, read, tried);
    }
}

int main(void) {
    static const Test tests[] = {TEST(styles_read_back)};
    return check_all(tests, LENGTH(tests));
}
