#!/bin/sh
# Each format by its definition, and how the formats are told apart.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/support/cli.sh"

test_twins_have_one_optimum() {
    for format in pace edges csv matrix adjlist dimacs mtx graphml gml pajek json; do
        solves 2 "$EXAMPLES/small.$format"
        solves 3 "$EXAMPLES/small.$format" -a --format "$format"
    done
    for format in edges csv matrix dimacs mtx graphml gml pajek json; do
        solves 6 "$EXAMPLES/small.$format" -a --weighted
    done
    solves 6 "$EXAMPLES/petersen.gr" --format gr
    solves 6 "$EXAMPLES/petersen.metis"
}

test_pace() {
    reads 3 3 1 '% a\n3 3 0\n% b\n2 \n3\t\n  % c\n1\n\n\n'
    reads 5 2 1 '5 2 0\n2\n1\n'
    reads 4 2 1 '4 2 0\n\n\n4\n3'
    reads 2 4 1 '2 4 0\n1 2 2\n1\n'
    reads 2 2 1 '2 2 0\n0000000002\n00000001\n'
    reads 3 4 1 '3 2 0\n2\n3\n' --undirected
    reads 2 2 3 '2 2 1\n2 7\n1 3\n' -a --weighted
    reads 2 2 4 '2 2 10\n4 2\n9 1\n' --weighted
    reads 2 2 2 '2 2 11\n4 2 2\n9 1 5\n' -a --weighted
    reads 0 0 0 '0 0 0\n'
}

test_pace_faults() {
    refuses "line 3: 'x' is not a vertex number" '3 3 0\n2\nx\n1\n'
    refuses "line 2: '-2' is not" '3 3 0\n-2\n3\n1\n'
    refuses "line 4: vertex 4, but the header declares only 3" '3 3 0\n2\n3\n4\n'
    refuses "line 2: vertex 4294967298" '3 3 0\n4294967298\n3\n1\n'
    refuses "line 4: more lists than the 2 vertices" '2 3 0\n2\n1\n1\n'
    refuses "line 1: the header ends in '2'" '2 2 2\n2\n1\n'
    refuses "line 2: the header announces weights" '2 2 1\n2\n1\n'
    refuses "header \`n m t\` is missing" '% nothing\n' --format pace
}

test_lines_across_chunks() {
    awk 'BEGIN { n = 9000; print n, 2 * n - 2, 0
        for (v = 2; v <= n; v++) printf "%d ", v
        for (v = 2; v <= n; v++) printf "\r\n%s1", v % 1000 ? "" : "% a comment\r\n" }' >star
    solves 1 star
    is out '1\n'
    printf 'x' >>star
    exits 2 strongcut star
    has err "line 9010: '1x'"
}

test_many_names() {
    awk 'BEGIN { for (v = 0; v < 20000; v++) print "a long name " v ",a long name " (v + 1) % 20000 }' >csv
    tr -d ' ' <csv | tr , ' ' >edges
    for file in csv edges; do
        solves 1 $file
        equal "$(reported vertices)" 20000
    done
}

test_pace_or_edges() {
    reads 4 12 3 '4 12 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n'
    has err "counts agree" "--format edges"
    reads 3 3 1 '1 2\n2 3\n3 1\n'
    reads 3 3 1 '10 4\n4 7\n7 10\n'
    reads 3 3 1 '1 2 0\n2 3 0\n3 1 0\n'
    reads 3 3 1 '5 2 1\n2 3 1\n3 5 1\n'
    reads 3 3 1 '1 2 5\n2 3\n3 1\n'
    reads 3 3 1 '3 3\n2\n3\n1\n'
    refuses "give --format metis or --format edges" '3 3\n1 2\n2 3\n3 1\n'
    refuses "give --format pace or --format edges" '3 6\n2 3\n1 3\n1 2\n'
    reads 3 6 2 '3 6\n2 3\n1 3\n1 2\n' --format pace
    refuses "numbers vertices from 1" '3 3 0\n1\n2\n0\n'
    refuses "--format edges" '4 12 0\n1 2 3\n0 2 3\n0 1 3\n0 1 2\n'
    refuses "declares 4 arcs, but the file holds 3" '3 4 0\n2\n3\n1\n'
    refuses "--format edges" '4 13 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n'
    refuses "as in METIS" '2 1 0\n2\n1\n' --format pace
}

test_numbers_beyond_64_bits_are_names() {
    huge=99999999999999999999
    reads 2 2 1 "$huge 3\n3 $huge\n"
    reads 3 2 1 "3 $huge\n2 2\n"
    reads 3 2 1 "3 $huge 1\n2 2 $huge\n"
}

test_edge_lists() {
    reads 3 3 1 '# SNAP\n# FromNodeId\tToNodeId\n0\t900000000000\n900000000000\t7\n7\t0\n'
    reads 3 4 1 '% sym unweighted\n% 2 3 3\n1 2\n2 3\n'
    reads 2 2 2 '% asym posweighted\n1 2 2\t1134\n2 1 3\t1135\n' -a --weighted
    reads 2 2 1 "a b {}\nb a {'weight': 3, 'kind': 'x, y'}\n" -a --weighted
    reads 2 2 2.5 "a b {'weight': np.float64(2.5)}\nb a {'c': 1, 'weight': 3}\n" -a --weighted
    reads 2 2 1 'a   b # one, two\n\n\tb\ta  # three, four\n'
    reads 2 2 1.5 'a b 1,5\nb a 2,5\n' -a --weighted
    reads 2 2 1 'source target\na b\nb a\n'
    reads 2 2 1 'from to\nto from\n' --format edges
    reads 3 3 1 'c p\np graph\ngraph c\n'
    reads 2 2 1 'graph node\nnode graph\n'
    reads 2 2 1 '//lib:a //lib:b\n//lib:b //lib:a\n'
    reads 2 2 1 '"New York" Boston\nBoston "New York"\n'
    reads 0 0 0 '' --format edges
    refuses "holds no graph" '# nothing\n'
    refuses "line 2: an arc needs two vertices" 'a b\nc\n' --format edges
    reads 3 2 0 'a -> b\nb -> a\n' --format edges
    reads 2 2 1 'a b\n\0357\0273\0277b a\n'
    reads 2 2 1 '5 2 10\n2 5 4\n'
    reads 2 2 1 '1 2 3 4\n2 1\n'
    has err "each is read as one arc"
    refuses "KONECT" '% bip unweighted\n1 1\n'
    refuses "--format csv or --format edges" '0,0 0,1\n0,1 0,0\n'
}

test_names_are_text() {
    reads 3 3 1 '1 2\n2 1.0\n2 1\n'
    has err "'1.0' is read as a name"
    reads 4 3 0 '1 2\n2 3\n3 NaN\n'
    has err "'NaN' is read as a name"
}

test_csv() {
    reads 2 2 1 'a,b\nb,a\n'
    reads 2 2 2 'Id,Weight,TARGET,Source\n1,2,b,a\n2,3,a,b\n' -a --weighted
    is out 'a b\n'
    reads 2 2 0.5 'sep=;\nMy graph;;\n;;\n\nFrom;To;Cost\na;b;0,5\n;;\nb ; a;1,5\n' -a --weighted
    reads 2 2 1 'Exported 2024, by hand\nsource,target\na,b\nb,a\n'
    reads 2 2 1 'A title\na,b\nb,a\n'
    reads 2 2 1 '"source","target"\n"x, ""y""","two\nlines"\n"two\nlines", "x, ""y"""\n'
    reads 2 2 1 'New York\tLos Angeles\nLos Angeles\t\tNew York # back\n'
    reads 2 2 1 'From Node\tNote\tTo Node\na\t\tb\nb\tx y\ta\n'
    reads 2 2 1 'Smith, J;Doe, K\nDoe, K;Smith, J\n'
    reads 2 2 1 '# a, b\n#x,#y\n#y,#x\n'
    reads 3 3 1 'Source,Target,Type\na,b,Undirected\nb,c,Directed\n'
    reads 2 2 4 'user,friend,calls\na,b,4\nb,a,5\n' -a --weighted
    reads 2 2 1 'A\nlong\ntitle\nindeed\n,source,target\n0,a,b\0302\0240\n1,b,a\n'
    reads 2 2 1 'id,u,v\n0,1,2\n1,2,1\n'
    reads 0 0 0 'source,target\n'
    refuses "line 3: an arc needs two vertices" 'source,target\na,b\n,b\n'
    refuses "line 2: a quote is not closed" 'a,b\nb,"a\nc,d\n'
    refuses "thousands or decimals" 'a;b;1,234\n' -a --weighted
}

test_dimacs() {
    reads 3 3 1 'c x\np sp 3 3\nc y\na 1 2 5\na 2 3 5\na 3 1 5\n'
    reads 3 4 2 'p edge 3 2\nn 2 7\ne 1 2\ne 2 3\n' --weighted
    reads 2 2 3 'p min 2 2\nn 1 -4\na 1 2 0 9 3\na 2 1 0 1 8\n' -a --weighted
    reads 3 4 1 'c x\np tw 3 2\n1 2\n2 3\n'
    reads 2 2 1 'c\0302\0240x\np sp 2 2\na 1 2\na 2 1\n'
    refuses "line 1: the header declares 2 arcs or edges" 'p sp 2 2\na 1 2\n'
    refuses "line 2: vertex 0" 'p sp 2 1\na 0 1\n'
    refuses "line 2: expected a line of the kind" 'p sp 2 1\nq 1 2\n'
    refuses "expected the header" 'stray words here\np sp 2 1\na 1 2\n'
}

test_matrix_market() {
    banner='%%MatrixMarket matrix'
    reads 2 2 1 "$banner coordinate pattern general\n% x\n2 2 2\n1 2\n2 1\n"
    reads 3 3 2 "%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 .5\n3 3 1\n"
    reads 2 2 0.25 "$banner coordinate real general\n2 2 2\n1 2 2.5e-1\n2 1 1\n" -a --weighted
    reads 2 2 3 "$banner array integer general\n2 2\n0\n3\n4\n0\n" -a --weighted
    is out '2 1\n'
    reads 3 2 1 "$banner array real skew-symmetric\n3 3\n0\n0\n1\n" -a
    refuses "square matrix" "$banner coordinate pattern general\n2 3 0\n"
    refuses "declares 2 entries" "$banner coordinate pattern general\n2 2 2\n1 2\n"
    refuses "banner" '%%MatrixMarket\0302\0240matrix coordinate pattern general\n2 2 1\n1 2\n'
}

test_dot() {
    reads 3 3 1 'digraph { a -> b -> c -> a }'
    reads 4 5 1 '/* x\n */ // y\n# z\nDiGraph "G" {\n{a b a} -> {c; d}; d -> a [a=b, c="]"][e=f]\n}'
    reads 3 3 1 'digraph { rankdir = LR; node [shape=box] a:p:n -> <b> -> "c" + "d"; cd -> "a" }'
    reads 2 2 1 'digraph { "x\\"y" -> <<b>z</b>> -> "x\\\n\\"y" }'
    reads 3 3 1 'digraph { subgraph s { a } subgraph s { b } -> c; c -> a }'
    reads 3 2 0 'digraph { { subgraph s { a } } subgraph s { b } -> c; c -> a }'
    reads 3 3 1 'digraph { -1.5, 2 -> x; x -> -1.5 }'
    reads 2 4 2 'digraph { a -> b; a -> b; b -> a; b -> a }' -a
    reads 2 2 1 'strict digraph { a -> b; a -> b; b -> a; b -> a }' -a
    reads 2 2 5 'strict graph { a -- b [weight=2]; b -- a [weight=5] }' -a --weighted
    reads 2 2 4 'digraph { edge [weight=4]; { edge [weight=9] a -> b } b -> a }' -a --weighted
    reads 2 2 2 'digraph { node [weight=3]; a -> b -> a; b [weight=2] }' --weighted
    reads 0 0 0 'digraph {}'
    refuses "line 2: expected '->' in a digraph" 'digraph {\na -- b }'
    refuses "a name with a hyphen needs quotes" 'digraph { lib-1 -> b }'
    refuses "but the file ends" 'digraph { a -> b'
    refuses "line 1: a comment is not closed" 'digraph { /* \n\n'
    refuses "after one graph" 'digraph { a } digraph { b }'
}

test_dot_as_graphviz_has_it() {
    reads 2 2 1 'digraph { x -> y [WEIGHT=9]; y -> x [weight=3] }' -a --weighted
    reads 2 2 1 'digraph { edge [weight=7] y -> x; x -> y [weight=""] }' -a --weighted
    reads 2 2 1 'digraph { node [weight=7] y -> x -> y; x [weight=""] }' --weighted
    reads 2 3 4 'digraph { x -> y [key=1]; x -> y [key=1 weight=4]; edge [weight=3] y -> x; y -> x }' \
        -a --weighted
    reads 2 2 6 'digraph { subgraph g { edge [weight=6] } x -> y [weight=8] subgraph g { y -> x } }' \
        -a --weighted
    reads 2 4 2 'digraph { subgraph g { x } -> subgraph g { y } }'
    reads 1 1 0.0000001 'digraph { x -> x [weight=1e-07] }' -a --weighted
}

test_weights_are_rounded() {
    reads 2 2 0.333333333333 'a b 0.3333333333333333\nb a 0.6666666666666666\n' -a --weighted
    has err "rounded to 12 decimal places"
    reads 2 2 0.6666667 'a b 0.6666666666666666\nb a 100000\n' -a --weighted
    reads 2 3 0.1234567 'a b 0.12345674999999999\nb a 100000\nb a 0\n' -a --weighted
    refuses "cannot be scaled" 'a b 1e-15\nb a 2e-15\n' -a --weighted
}

test_encodings() {
    for format in pace edges csv dimacs mtx; do
        awk '{ printf "%s%s", (NR > 1 ? "\r\n" : "\357\273\277"), $0 }' "$EXAMPLES/small.$format" >dos
        solves 2 dos
        tr '\n' '\r' <"$EXAMPLES/small.$format" >mac
        solves 2 mac
    done
    reads 2 2 1 '\0377\0376\0351\0 \0b\0\r\0\n\0b\0 \0\0351\0'
    reads 1 1 1 '\0376\0377\0330\0075\0336\0\0 \0330\0075\0336\0'
    is out '\0360\0237\0230\0200\n'
    reads 1 1 1 'a\0 \0a\0'
    reads 1 1 1 'caf\0351 caf\0303\0251\n'
    is out 'caf\0303\0251\n'
    refuses "middle of a character" '\0377\0376a\0 '
    refuses "line 2: a zero byte" 'aa b\nb\0 aa\n'
}

test_other_kinds_of_file() {
    refuses "gzip -dc" '\0037\0213\0010\0'
    refuses "xz -dc" '\03757zXZ\0'
    refuses "bzip2 -dc" 'BZh51AY&SY'
    refuses "GEXF" '<?xml version="1.0"?>\n<gexf/>\n'
    refuses "GDF" 'nodedef>name VARCHAR\na\nedgedef>node1,node2\na,a\n'
    refuses "Mermaid" 'flowchart LR\n  a --> b\n'
    refuses "Mermaid" 'graph TD;\n  a-->b;\n'
    refuses "colour codes" '\033[32m%% a ring\033[0m\n3 3\n2 3\n1 3\n1 2\n'
    refuses "colour codes" 'a,b\n\033[31mb\033[0m,a\n'
    refuses "Markdown table" '| u | v |\n|---|---|\n| a | b |\n'
    refuses "LGL" '# a\nb 2\n# b\na 3\n'
    refuses "TGF" '1 one\n2 two\n#\n1 2\n2 1\n'
    refuses "PrefLib" '5: 1,2,3\n2: 3,1,2\n'
    refuses "multiline adjacency list" "a 1\nb {}\nb 1\na {}\n"
    refuses "dependency-cruiser" '{"modules": [{"source": "a"}]}'
}

test_weights() {
    reads 2 2 0.125 'a b 3\nb a 0.125\n' -a --weighted
    reads 2 2 0 'a b 0\nb a 1099511627776\n' -a --weighted
    reads 2 2 1 'a b 3\nb a 2\n' -a
    has err "weights are ignored"
    refuses "line 1: the weight '-1' is negative" 'a b -1\n' -a --weighted
    refuses "above the limit of 2^40" 'a b 1099511627777\n' -a --weighted
    refuses "cannot be scaled" 'a b 0.001\nb a 1099511627776\n' -a --weighted
    refuses "line 2: the weight is missing" 'a b 1\nb a\n' -a --weighted
    refuses "add --arcs" 'a b 1\n' --weighted
    refuses "it has no weights" '2 1 0\n2\n' --weighted
}

# Each name is the only vertex of a loop, so it is printed, verified, and then protected.
test_awkward_names_read_back() {
    for name in 'two words' 'say ""hi""' '#1' '%1' ' x ' 'a\\b c' 'a\tb' 'a\nb' '\033[2J' 'BZh91AY&SY'; do
        for unit in '' -a; do
            reads 1 1 1 "source,target\n\"$name\",\"$name\"\n" $unit
            mv out keep
            exits 1 strongcut $unit --keep keep graph
        done
    done
}

run_tests
