/* A chart as a gnuplot script that a user can read, change and run again. */
#pragma once

#include "report/figures/draw/chart.h"

/* The script reads NAME.csv, as chart_data() gives it, and writes NAME.FORMAT. The caller frees it. */
char *script_for_chart(const Chart *chart, const char *name, const char *format);
