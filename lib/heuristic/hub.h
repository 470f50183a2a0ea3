// The move of arc deletion: an undeletable vertex changes its place in the order.
#ifndef HEURISTIC_HUB_H
#define HEURISTIC_HUB_H

#include "heuristic/layout.h"

// Passing this height upwards changes the weight of the solution.
typedef struct Threshold {
    Height height;
    float change;
} Threshold;
typedef VECTOR(Threshold) Thresholds;

// Moves the hub to a random place among those within `tolerance` of its best.
void hub_move(Layout *layout, Thresholds *scratch, Vertex hub, float tolerance);

#endif
