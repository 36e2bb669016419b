/* A formula is compiled to postfix steps by precedence climbing, and checked for sense on the way. */
#include "dataset/formula.h"

#include "base/problems.h"
#include "base/typed_names.h"

#include <math.h>
#include <string.h>

enum { NESTING_LIMIT = 1000, REGION_LIMIT = 100000 };

/* "=" holds within these, as in SyntaxGym. */
static const double ABSOLUTE_TOLERANCE = 1e-3, RELATIVE_TOLERANCE = 1e-5;
/* Sums that are equal but for rounding are a tie, and a tie is neither greater nor less. */
static const double ROUNDING_NOISE = 1e-9;

/* From the loosest binding to the tightest. & and | bind alike, from left to right, as in SyntaxGym. */
typedef enum { LEVEL_LOGIC, LEVEL_COMPARE, LEVEL_SUM, LEVEL_OPERAND } Level;
typedef enum { TYPE_FAULTY, TYPE_NUMBER, TYPE_TRUTH } Type;

enum { STEP_TERM = 't', STEP_CONSTANT = 'c' };

typedef struct {
    char operation; /* STEP_TERM takes the next term; otherwise STEP_CONSTANT or an operator as written */
    double constant;
} Step;

struct Formula {
    GArray *steps;
    GArray *terms;
    GStringChunk *conditions;
};

typedef struct {
    Formula *formula;
    const char *at;
    int depth;
    const char *fault;
} Reader;

static Type parse_level(Reader *reader, Level level);

static Type refuse(Reader *reader, const char *fault)
{
    if (!reader->fault)
        reader->fault = fault;
    return TYPE_FAULTY;
}

static char peek(Reader *reader)
{
    while (g_ascii_isspace(*reader->at))
        reader->at++;
    return *reader->at;
}

static bool take(Reader *reader, char expected)
{
    bool found = peek(reader) == expected;
    reader->at += found;
    return found;
}

static void add_step(Reader *reader, char operation, double constant)
{
    Step step = {operation, constant};
    g_array_append_val(reader->formula->steps, step);
}

static bool at_term(const Reader *reader)
{
    return *reader->at == '(' && reader->at[1 + strspn(reader->at + 1, "0123456789* ")] == ';';
}

static Type parse_term(Reader *reader)
{
    FormulaTerm term = {.region = FORMULA_WHOLE_SENTENCE};
    reader->at++;
    if (!take(reader, '*')) {
        char *end = NULL;
        guint64 number = g_ascii_strtoull(reader->at, &end, 10);
        if (number < 1 || number > REGION_LIMIT)
            return refuse(reader, "expected a region's number, from 1, or *");
        term.region = (int)number - 1;
        reader->at = end;
    }
    if (!take(reader, ';') || !take(reader, '%') || *reader->at == '%' || !strchr(reader->at, '%'))
        return refuse(reader, "expected a condition's name, as in (2;%name%)");
    size_t length = strcspn(reader->at, "%");
    g_autofree char *name = g_strndup(reader->at, length);
    g_autofree char *key = name_key(name);
    reader->at += length + 1;
    if (!take(reader, ')'))
        return refuse(reader, "expected )");
    term.condition = g_string_chunk_insert_const(reader->formula->conditions, key);
    g_array_append_val(reader->formula->terms, term);
    add_step(reader, STEP_TERM, 0);
    return TYPE_NUMBER;
}

static Type parse_group(Reader *reader)
{
    char closing = *reader->at == '[' ? ']' : ')';
    if (++reader->depth > NESTING_LIMIT)
        return refuse(reader, "brackets are nested deeper than the limit of 1000");
    reader->at++;
    Type type = parse_level(reader, LEVEL_LOGIC);
    reader->depth--;
    if (type != TYPE_FAULTY && !take(reader, closing))
        return refuse(reader, closing == ']' ? "expected ]" : "expected )");
    return type;
}

static Type parse_operand(Reader *reader)
{
    char next = peek(reader), *end = NULL;
    if (at_term(reader))
        return parse_term(reader);
    if (next == '[' || next == '(')
        return parse_group(reader);
    double constant = g_ascii_strtod(reader->at, &end);
    if (end == reader->at || !isfinite(constant))
        return refuse(reader, "expected a number, a bracket or a term such as (2;%name%)");
    reader->at = end;
    add_step(reader, STEP_CONSTANT, constant);
    return TYPE_NUMBER;
}

static Type parse_level(Reader *reader, Level level)
{
    static const char *const OPERATORS[] = {"&|", "<>=", "+-"};
    if (level == LEVEL_OPERAND)
        return parse_operand(reader);
    Type operands = level == LEVEL_LOGIC ? TYPE_TRUTH : TYPE_NUMBER;
    Type left = parse_level(reader, level + 1);
    while (left != TYPE_FAULTY && peek(reader) && strchr(OPERATORS[level], *reader->at)) {
        char operation = *reader->at++;
        if (parse_level(reader, level + 1) != operands || left != operands)
            return refuse(reader, operands == TYPE_TRUTH ? "& and | join comparisons, not numbers"
                                                         : "a comparison cannot be added or compared");
        add_step(reader, operation, 0);
        left = level == LEVEL_SUM ? TYPE_NUMBER : TYPE_TRUTH;
    }
    return left;
}

Formula *formula_parse(const char *text, GError **error)
{
    g_autoptr(Formula) formula = g_new0(Formula, 1);
    formula->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    formula->terms = g_array_new(FALSE, FALSE, sizeof(FormulaTerm));
    formula->conditions = g_string_chunk_new(64);
    Reader reader = {.formula = formula, .at = text};
    Type type = parse_level(&reader, LEVEL_LOGIC);
    if (peek(&reader))
        refuse(&reader, "expected one of + - < > = & |");
    if (type != TYPE_TRUTH)
        refuse(&reader, "expected a comparison with <, > or =");
    if (!reader.fault)
        return g_steal_pointer(&formula);
    problem_fail(error, NULL, 0, "cannot read the formula at character %td; %s", reader.at - text + 1, reader.fault);
    return NULL;
}

void formula_free(Formula *formula)
{
    if (!formula)
        return;
    g_array_unref(formula->steps);
    g_array_unref(formula->terms);
    g_string_chunk_free(formula->conditions);
    g_free(formula);
}

size_t formula_term_count(const Formula *formula)
{
    return formula->terms->len;
}

const FormulaTerm *formula_term(const Formula *formula, size_t index)
{
    return &g_array_index(formula->terms, FormulaTerm, index);
}

static double apply(char operation, double left, double right)
{
    switch (operation) {
    case '+':
        return left + right;
    case '-':
        return left - right;
    case '>':
        return left > right + ROUNDING_NOISE;
    case '<':
        return left < right - ROUNDING_NOISE;
    case '=':
        return fabs(left - right) <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * fabs(right);
    case '&':
        return left != 0 && right != 0;
    default:
        return left != 0 || right != 0;
    }
}

bool formula_holds(const Formula *formula, const double *costs)
{
    g_autofree double *stack = g_new0(double, formula->steps->len);
    size_t height = 0;
    for (guint i = 0; i < formula->steps->len; i++) {
        const Step *step = &g_array_index(formula->steps, Step, i);
        if (step->operation == STEP_TERM || step->operation == STEP_CONSTANT) {
            stack[height++] = step->operation == STEP_TERM ? *costs++ : step->constant;
        } else {
            height--;
            stack[height - 1] = apply(step->operation, stack[height - 1], stack[height]);
        }
    }
    return stack[0] != 0;
}
