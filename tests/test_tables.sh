#!/bin/sh
# Tables, matrices and lists as people's tools write them. A reading accounts for the whole file, or
# is refused with the option that settles it.
# shellcheck source=tests/support/cli.sh
. "$(dirname "$0")/support/cli.sh"

test_row_numbers() {
    reads 2 2 1 '"giver" "taker"\n"3" "x" "y"\n"7" "y" "x"\n'
    has err "read 2 vertices and 2 arcs as edges, from column 2 'giver' to column 3 'taker'"
    equal "$(reported format)" '"edges"'
    reads 3 2 1 '"","from","to"\n"1","x","y"\n"2","y","x"\n"3","z",NA\n'
    reads 3 3 1 '"from","to"\n"x","NA"\n"NA","x"\n"z","x"\n'
    reads 3 2 1 ',source,target\n0,1,2.0\n1,2,1.0\n2,3,\n'
    reads 2 2 3 '  source target  weight\n0      x      y       3\n1      y      x       4\n' -a --weighted
    reads 2 2 1 'Unnamed: 0,giver,taker\n8,x,y\n5,y,x\n'
    reads 2 2 1 ',0,1\n0,5,6\n1,6,5\n'
    reads 2 2 1 '0,1\nx,y\ny,x\n'
    reads 2 2 1 '0,x,y\n1,y,x\n'
    reads 2 2 3 'source target\nx y 3\ny x 4\n' -a --weighted
    refuses "--columns 2,3" 'from to\n1 2 5\n2 3 7\n3 1 4\n'
    refuses "column 3 seems to hold vertices" '0 1 2\n1 2 3\n2 3 1\n3 1 3\n4 2 1\n'
}

test_titles() {
    for titles in Winner,Loser 'Module,Depends On' importer,imported TF,target_gene \
        bodyId_pre,bodyId_post from_file,to_file node1,node2 V1,V2; do
        reads 2 3 1 "$titles\nx,y\ny,x\ny,x\n" -a
        is out 'x y\n'
        reads 2 3 1 "date,$titles\n2024-01-01,x,y\n2024-01-02,y,x\n2024-01-03,y,x\n" -a
    done
    reads 2 3 1 'loser,league,winner\ny,A,x\nx,A,y\nx,B,y\n' -a
    is out 'x y\n'
    reads 2 2 1 'match,giver,taker\n101,x,y\n105,y,x\n'
    reads 2 2 1 'alpha beta\n1 2\n2 1\n'
    reads 2 2 1 'source,target\nx,y\nsource,target\ny,x\n'
    reads 2 2 1 'source,target,weight\nsource,target,1\ntarget,source,2\n'
    refuses "--header or --no-header" 'source,target\nsource,target\nsource,x\n'
    reads 3 3 1 'v1 v2\nv2 v3\nv3 v1\n'
    reads 3 2 1 'source,target\nx,y\nz,\ny,x\n'
    reads 3 2 1 'z,\nx,y\ny,x\n'
    refuses "no two columns for the ends" 'date,winner\n2024-01-01,x\n'
    refuses "from 'from_file' to 'to_file', or from" \
        'from_file,to_file,from_class,to_class\nf,g,C,D\ng,f,D,C\n'
    refuses "result decides the direction" 'home,away,hg,ag\nx,y,1,0\ny,x,2,2\n'
    refuses "result decides the direction" 'p1,p2,score1,score2\nx,y,1,0\ny,x,2,2\n'
    refuses "line 3: this row has more fields" 'source,target\nx,y\nSmith, J,x\n'
    refuses "titles of a second table" 'Id,Label\nx,one\ny,two\nSource,Target\nx,y\ny,x\n'
}

test_titles_in_comments() {
    rows='5 1 2\n7 2 1\n'
    for comment in '# weight source target' '# weight\0302\0240source target' \
        '# "weight" "source" "target"' '# weight,source,target' '## weight source target' \
        '# Columns: weight source target' '# weight source\ttarget' \
        '#\tedge weight\tsource node\ttarget node'; do
        reads 2 2 5 "$comment\n$rows" -a --weighted
    done
    for comment in '# weight source target\n# ------' '% flavour from to' '# my own\tfrom\tto'; do
        refuses "line 1: this comment may give the titles; give --columns 2,3" "$comment\n$rows"
        reads 2 2 1 "$comment\n$rows" --columns 2,3
        reads 4 2 0 "$comment\n$rows" --format edges
    done
    for comment in '# source to target' '# my package dependencies' '## source target flavour'; do
        reads 3 3 1 "$comment\n1 2 1\n2 3 1\n3 1 1\n"
        has err "from column 1 to column 2"
    done
}

test_spaces_that_do_not_show() {
    for space in '\0302\0240' '\0240' '\0343\0200\0200'; do
        for text in "x y\ny x$space\n" "x y\ny${space}x\n" "x: y\ny:${space}x\n" \
            "x: y z\ny: x${space}z\n" "New York,x\nx,New${space}York\n"; do
            refuses "holds a no-break space or the like" "$text"
        done
        reads 3 3 1 "New${space}York York\nYork New${space}York\nNew York\n"
        reads 3 2 0 "x y\ny x$space\n" --format edges
    done
    refuses "holds a no-break space or the like" 'xy z\nz x\0342\0200\0213y\n'
    reads 2 2 1 'd\0303\0251j\0303\0240 d\0303\0251j\nd\0303\0251j d\0303\0251j\0303\0240\n'
}

test_titles_that_are_vertices_far_below() {
    awk 'BEGIN { print "gcc1 gcc2"; while (v++ < 300) print "x" v, "y"; print "gcc2 gcc1" }' >graph
    solves 1 graph
}

test_first_row_that_could_be_either() {
    either='who,whom\nx,y\ny,x\n'
    reads 4 3 1 "$either"
    has err "line 1: this line is read as an arc"
    reads 2 2 1 "$either" --header
    reads 4 6 0 "$either" --undirected -s 2
    refuses "--header or --no-header" "$either" --undirected
    refuses "--header or --no-header" "$either" -s 50%
    reads 4 6 2 "$either" --undirected --no-header
    refuses "--header or --no-header" 'from to\nto from\n'
    reads 2 2 1 'from to\nto from\n' --no-header
    refuses "may count the vertices and arcs" '3 3\n0 1 5\n1 2 5\n2 0 5\n'
    reads 3 3 5 '3 3\n0 1 5\n1 2 5\n2 0 5\n' --header -a --weighted
}

test_columns() {
    table='n,Home Side,Away Side,p,q\n1,x,y,5,2\n2,y,x,3,4\n'
    reads 2 2 2 "$table" -a --weighted --columns 'away side,Home Side,q'
    is out 'y x\n'
    reads 2 2 3 "$table" -a --weighted --columns 2,3,4
    reads 2 2 1 'x eats y\ny eats x\n' --columns 1,3
    reads 2 2 1 ',0,1\n0,x,y\n1,y,x\n' --columns 0,1
    refuses "names 'r', but there is no such column" "$table" --columns p,r
    refuses "names '9', but there is no such column" "$table" --columns 2,9
    refuses "one column twice" "$table" --columns p,4
    refuses "takes TAIL,HEAD" "$table" --columns p
    refuses "are for tables" 'digraph { x -> y }' --header
}

test_weight_columns() {
    reads 2 2 3 'pre,post,region,size,syn_count\n1,2,A,9,3\n2,1,B,8,4\n' -a --weighted
    has err "weighed by column 5 'syn_count'"
    reads 2 2 3 'source,target,year,strength\nx,y,2001,3\ny,x,2002,4\n' -a --weighted
    reads 2 2 3 'x,y,3,1289241911\ny,x,4,1289241941\n' -a --weighted
    reads 2 2 3 "source target\nx y {'weight': 3}\ny x {'weight': 4}\n" -a --weighted
    refuses "it has no weights" 'source,target,year\nx,y,2001\n' -a --weighted
    reads 2 2 1 'gene1 gene2 fusion score\nx y 0 300\ny x 0 400\n' -a
    refuses "--columns TAIL,HEAD,WEIGHT" 'gene1 gene2 fusion score\nx y 0 300\ny x 0 400\n' -a --weighted
    refuses "--columns TAIL,HEAD,WEIGHT" 'x y 0 300\ny x 0 400\n' -a --weighted
}

test_fields_left_over() {
    reads 2 2 1 'x y activates\ny x inhibits\n'
    refuses "column 3 seems to hold vertices" 'x pp y\ny pp x\n'
    refuses "column 3 seems to hold vertices" 'x y y z z x\n'
    refuses "further numbers may be weights or vertices" '1 2 2 3 3 1\n'
    refuses "further numbers may be weights or vertices" '1 2 3\n2 3 4\n3 4 5\n4 5 1\n5 1 2\n'
    refuses "line 2: the lines differ in length" '1 2 3\n2 3\n3 1\n'
    refuses "further numbers may be weights or vertices" '0 1 2 2 3\n1 2 0 3 0\n'
    refuses "line 2: the lines differ in length" 'New York Boston\nBoston Paris\n'
    refuses "'>' stands where a vertex belongs" 'x > y\ny > x\n'
    refuses "'(1' looks like a name with punctuation" '(1, 2)\n(2, 1)\n'
    refuses "'y;z' looks like a list" 'source,target\nx,y;z\ny,x\nz,x\n'
    refuses "'1e+05' equals '100000'" '100000 2\n2 1e+05\n'
    refuses "'NA' may be a vertex or stand for none" '1 NA\nNA 2\n2 1\n'
    refuses "fewer fields than there are titles" 'my source target id\n1 2 3\n2 1 4\n'
    refuses "no line holds two vertices" 'x\ny\n'
    refuses "line 2: an arc needs two vertices" 'x,y\ny\0357\0274\0214x\nz,x\n'
    for arrow in '\0342\0206\0222' '\0342\0207\0222' '\0342\0236\0224' '\0342\0237\0266'; do
        refuses "line 2: an arc needs two vertices" "x y\ny${arrow}x\nz x\n"
    done
    reads 3 3 1 '1 2 3\n2 3\n3 1\n' --format edges
}

test_snap_undirected() {
    reads 3 4 1 '# Undirected graph: g.txt\n0\t1\n1\t2\n' -s 2
    reads 3 4 1 '# Undirected graph: g.txt\n0 1\n1 0\n1 2\n2 1\n' -s 2
    reads 3 2 0 '# Undirected graph: g.txt\n0\t1\n1\t2\n' -s 2 --format edges
    has err "give --undirected"
    reads 3 3 0 '0 1\n1 0\n1 2\n' -s 2 -a
    lacks err "--undirected"
}

test_share_of_the_vertices() {
    awk 'BEGIN { for (v = 0; v < 250; v++) print v, (v + 1) % 250 }' >ring
    solves 84 ring --undirected -s 1%
    solves 125 ring --undirected -s 0.1%
    solves 0 ring --undirected -s 100%
    exits 2 strongcut -s 101% ring
}

test_matrices() {
    reads 3 4 1 '0 1 0\n1 0 1\n1 0 0\n'
    reads 3 3 2 ',x,y,z\nz,4,0,0\nx,0,2,0\ny,0,0,3\n' -a --weighted
    is out 'x y\n'
    reads 3 3 1 '"V1" "V2" "V3"\n"1" 0 1 0\n"2" 0 0 1\n"3" 1 0 0\n'
    reads 3 3 1 '0,1,2\n0,1,0\n0,0,1\n1,0,0\n'
    reads 3 3 1 'Task;x;y;z\nx;-;X;\ny;;-;X\nz;X;;-\n'
    reads 3 3 1 ',1,2,3\nplan,X,X,\nbuild,,X,X\ntest,X,,X\n'
    has err "the diagonal is ignored"
    reads 4 12 12 'a name\n4\n9 1 2 3 4 9\n1 2 5 6 9 5\n7 8 3 9\n' -a --weighted
    reads 3 4 0 '0 1 0\n1 0 1\n0 1 0\n' --undirected -s 3
    reads 3 3 3 '0 1 5\n1 2 3\n2 0 4\n' -a --weighted
    refuses "--format matrix or --columns" '0 1 5\n1 0 3\n1 2 0\n'
    reads 3 6 4 '0 1 5\n1 0 3\n1 2 0\n' --format matrix -a --weighted
    refuses "not 3 by 4" '0 1 0 0\n0 0 1 0\n1 0 0 1\n'
    refuses "may hold loops or mean nothing" '1 1 0 0\n0 1 1 0\n1 0 1 1\n0 0 0 1\n'
    refuses "the entry 'H'" ',x,y,z\nx,,H,\ny,,,L\nz,M,,\n'
    refuses "the row 'w' of this matrix has no column" ',x,y\nw,1,0\nx,0,1\ny,1,0\n'
    reads 3 3 1 ',x,y\nw,1,0\nx,0,1\ny,1,0\n' --format matrix
}

# Among blanks, "" is a name, so a row can hold nothing but empty cells.
test_rows_of_empty_names() {
    refuses "no line holds two vertices" '""\n7\n'
    reads 2 1 1 '"" ""\n7\n'
    reads 3 2 1 '""\na b\nb a\n'
    refuses "matrix" '""\n7\n' --format matrix
    refuses "matrix" '"" ""\n"" ""\n""\n' --format matrix --header
}

test_adjacency_lists() {
    write g.adjlist 'x y z\ny x\nz\n'
    solves 1 g.adjlist
    reads 3 3 1 '#make.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n1 2 3\n2 1\n3\n'
    reads 3 3 1 '1 2 3\n2 1\n' --format adjlist
    reads 4 4 1 'a.o: a.c b.h \\\n c.h\nb.h : a.o\nc.h:\n'
    reads 3 3 1 'Task A: Task B, Task C\nTask B: Task A\n'
    reads 4 4 1 'x -> y -> z -> x # around\nw <- x;\n'
    reads 2 2 1 'New York \0342\0206\0222 Boston\nBoston => New York\n'
    reads 3 4 1 'x -> y z\ny -> x\nz -> x\n'
    reads 2 2 1 'p->next q->next\nq->next p->next\n'
    refuses "looks like a list" 'x -> y [color=red]\ny -> x [color=red]\n'
    refuses "may be a vertex or a weight" 'x: y 3\ny: x 4\n'
    refuses "line 2: expected one vertex" 'all: x\n\tcc -o all x\nx: all\ny: x\n'
    refuses "one line a vertex" '#a\n# GMT Mon Jan  1\n# \nNew York Boston\nBoston New York\n'
}

test_metis() {
    reads 3 4 1 '% a path\n3 2\n2\n1 3\n2\n'
    equal "$(reported format)" '"metis"'
    reads 3 4 1 '3 2\n2\n1 3\n2\n' --undirected
    reads 3 4 2 '3 2 011\n1 2 5\n7 1 5 3 6\n1 2 6\n' --weighted
    reads 2 2 1 '2 1 110 2\n1 4 4 2\n1 5 5 1\n' --format metis
    refuses "--format metis or --format edges" '4 4\n2 4\n1 3\n2 4\n1 3\n'
    reads 4 8 2 '4 4\n2 4\n1 3\n2 4\n1 3\n' --format metis
    refuses "not listed from both ends" '3 1\n2\n3\n\n' --format metis
}

run_tests
