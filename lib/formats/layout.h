// How a table of arcs is laid out: what separates its fields, where it begins, which column is
// what.
#ifndef FORMATS_LAYOUT_H
#define FORMATS_LAYOUT_H

#include "formats/fields.h"

#define NO_COLUMN SIZE_MAX

typedef struct Layout {
    Dialect dialect;
    size_t first;      // the first row of the sample that is an arc
    SampledRow titles; // it has no cells if there are none
    bool tentative;    // they count as titles only as long as they turn out to be no vertices
    bool row_names;    // the titles begin above the second column, as R writes them

    size_t tail, head, weight;
    size_t direction; // the column that may say that a row is undirected
    bool guessed;     // the ends are taken by their place, not by their titles
} Layout;

// delimiter.c. BLANKS if no delimiter stands out, or if the tabs are those of a plain edge list;
// but a comma if the file is known to be `delimited`.
char find_delimiter(Reader *reader, bool delimited);
// The next line that is a row of a table under some delimiter, as `#a,#b` is and `# a, b` is not.
bool next_sample_line(Source *source, Text *line);

// layout.c. It leaves the sample.
Layout find_layout(Reader *reader, char delimiter);
Text layout_title(const Reader *reader, const Layout *layout, size_t column);

// commented.c. The titles that the last comment above the rows consists of; or no cells.
SampledRow commented_titles(Reader *reader);
// Refuses a layout without titles if another comment names likelier ends.
void refuse_commented_ends(Reader *reader, const Layout *layout);

// columns.c, for a layout whose titles are known.
void choose_columns(Reader *reader, Layout *layout);
// Whether --columns gives titles, and whether the row in reader->fields has them all.
bool columns_by_title(Reader *reader);
bool columns_found(Reader *reader);

#endif
