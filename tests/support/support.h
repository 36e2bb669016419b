/* What every test program uses: cmocka, scratch folders, and calls of the real binary. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <glib.h>
#include <math.h>

/* cmocka's fail() would clash with the library's; tests use fail_msg(). */
#undef fail
#undef fail_msg
#define fail_msg(...) (print_error(__VA_ARGS__), print_error("\n"), _fail(__FILE__, __LINE__), abort())

#define assert_near(actual, expected, tolerance) check_near((actual), (expected), (tolerance), __FILE__, __LINE__)
#define assert_contains(text, part) check_contains((text), (part), __FILE__, __LINE__)
void check_near(double actual, double expected, double tolerance, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

/* A path in this program's scratch folder, which is removed at exit. The string lives until then. */
const char *scratch_path(const char *name);
/* Writes a scratch file, with any folders above it, and returns its path. A length of -1 means up to the NUL. */
const char *scratch_file(const char *name, const char *contents, gssize length);
/* The contents live until exit. */
const char *file_text(const char *path);

/* The strings live until exit. */
typedef struct {
    int status;
    const char *out;
    const char *err;
} Outcome;

/* Runs a program, found on PATH, with `input` (or nothing) as its standard input. A signal fails the test. */
Outcome run_program(const char *input, const char *const *arguments);
#define run_synsem(input, ...) run_program((input), (const char *const[]){SYNSEM_BINARY, __VA_ARGS__, NULL})
