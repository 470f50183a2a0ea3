// The tables of the subtrees that wait for their parents, on one stack. A table lists for each
// layout of a scope what the vertices below it can come to.
//
// A layout deletes some vertices of a bag, and puts the others into groups and the groups in an
// order, so that no arc leads back. The groups stand for the strong components.
#ifndef NARROW_TABLE_H
#define NARROW_TABLE_H

#include "narrow/elimination.h"
#include "narrow/outcomes.h"

typedef struct Table {
    size_t begin, end; // in the store, by the code of their layout
    Vertex parent;
    Places places; // of its scope in the parent's bag
} Table;

typedef struct Tables {
    Combiner combiner;
    VECTOR(Table) stack;
    Outcomes store;
    Outcomes partial, other, sums, gathered; // scratch
} Tables;

Tables tables_new(const Task *task);
void tables_free(Tables *tables);

// The outcomes of one layout.
Listing table_find(const Tables *tables, const Table *table, uint32_t layout);

// Appends the outcomes of the next layout of a new table to the store.
void tables_store(Tables *tables, const Outcomes *outcomes, uint32_t layout);

// Makes what was stored since the top table a table, in place of the top `count`.
void tables_replace(Tables *tables, size_t count, Vertex parent, Places places);

// Adds up the tables at the top that have one scope: all of them, or those of like size, so that
// many small tables take n log n steps.
void tables_merge(Tables *tables, bool all);

// Replaces the tables of the children of v by its own.
void tables_eliminate(Tables *tables, const Elimination *elimination, Vertex v); // layouts.c

#endif
