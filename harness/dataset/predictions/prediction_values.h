/* Whether an outside model's numbers are costs, probabilities or log probabilities. */
#pragma once

#include "dataset/predictions/prediction_rows.h"

/* TABLE_NO_COLUMN if no column has a name that models use. */
int prediction_values_column(const Table *table);
/* Turns the rows' values into costs, and adds to their description what was done. Impossible values are problems. */
void prediction_values_to_costs(PredictionRows *rows, const Table *table, int column, Problems *problems);
