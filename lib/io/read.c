// From a file in any format to an Input.
#include "io/items.h"
#include "io/reader.h"

// Holds only the vertices that have arcs, or a weight, under their numbers as names.
static void hold_used_vertices(Input *input) {
    input_list_arcs(input);
    const bool weighted = !input->on_arcs && input->costs.count;
    const size_t weighed = weighted ? input->costs.count : 0;
    input->named = true;
    input->n = 0;
    Numeral room;
    for (uint32_t number = 1; number <= weighed; number++)
        input_vertex(input, number_text(number, &room));
    for (size_t a = 0; a < input->m; a++) {
        Arc *const arc = &input->arcs.items[a];
        arc->tail = input_vertex(input, number_text((uint32_t)arc->tail + 1, &room));
        arc->head = input_vertex(input, number_text((uint32_t)arc->head + 1, &room));
    }
}

static void check_weights(Reader *reader) {
    Source *const source = &reader->source;
    const Input *const input = reader->input;
    const bool ours = input->on_arcs ? reader->arc_weights : reader->vertex_weights;
    const bool others = input->on_arcs ? reader->vertex_weights : reader->arc_weights;
    const char *const other_unit = input->on_arcs ? "vertices" : "arcs";
    if (!reader->options->weighted) {
        if (ours)
            source_note(source, "its weights are ignored; --weighted minimises their total");
        else if (others)
            source_note(source, "the weights of its %s are ignored", other_unit);
        return;
    }
    if (!ours && others)
        source_fail(source, "--weighted, but only its %s have weights; %s --arcs", other_unit,
                    input->on_arcs ? "drop" : "add");
    if (!ours && input_items(input))
        source_fail(source, "--weighted, but it has no weights");
    Cost total = 0;
    for (Item item = 0; item < input_items(input); item++)
        if ((total += input_cost(input, item)) > MAX_TOTAL_COST)
            source_fail(source, "its weights add up to more than the limit of 2^60");
}

static void parse_graph(void *context) {
    Reader *const reader = context;
    Input *const input = reader->input;
    read_pace(reader);
    if (reader_sparse(reader))
        hold_used_vertices(input);
    else if (input->declared)
        input->n = input->declared;
    if (input->on_arcs)
        input_list_arcs(input);
    reader->source.line = 0;
    check_weights(reader);
}

Exit input_read(Input *input, const InputOptions *options, Run *run) {
    *input = (Input){.on_arcs = options->on_arcs, .unit = 1};
    run_phase(run, "read");
    Reader reader = reader_new(input, options, options->path, run);
    const Exit failure = source_parse(&reader.source, parse_graph, &reader);
    reader_free(&reader);
    return !failure && options->keep ? read_protected(input, options, run) : failure;
}
