/* The look that all figures share: colours, pens, type sizes, and the room that text takes. Lengths are in pixels. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define STYLE_INK "#1a1a1a"
#define STYLE_MUTED "#595959"
#define STYLE_RULE "#bdbdbd"
#define STYLE_SHADE "#dcebf5"
/* Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
#define STYLE_BLUE "#0072b2"
#define STYLE_VERMILION "#d55e00"
#define STYLE_GREEN "#009e73"
#define STYLE_PURPLE "#cc79a7"
#define STYLE_ORANGE "#e69f00"
#define STYLE_SKY "#56b4e9"
#define STYLE_GREY "#808080"

enum { STYLE_TITLE_SIZE = 14, STYLE_TEXT_SIZE = 12, STYLE_SMALL_SIZE = 12 };

/* gnuplot's point types; the filled form of each is one more. */
enum {
    POINT_NONE = -1,
    POINT_SQUARE = 4,
    POINT_CIRCLE = 6,
    POINT_TRIANGLE = 8,
    POINT_WEDGE = 10,
    POINT_DIAMOND = 12,
    POINT_FILLED = 1
};

typedef struct {
    const char *colour;
    int point;
    bool dashed;
    double width;
} Pen;

/* Pens differ in their point as well as their colour, so that a figure survives printing in grey. */
Pen style_pen(guint index);
Pen style_observed_pen(void);
Pen style_baseline_pen(void);

/* An estimate, a little generous, for Arial. Of several lines, the widest. */
double style_text_width(const char *text, double size);
guint style_line_count(const char *text);
/* Breaks text into at most `lines` lines of about `width`. What still does not fit loses its middle, since names
 * that differ mostly do so at their ends. The caller frees the result. */
char *style_wrap(const char *text, double size, double width, guint lines);
