/* `synsem fit`: the semantic model by itself. */
#include "base/locations.h"
#include "base/output.h"
#include "cli/call.h"
#include "score/replication/norms.h"

#include <math.h>

enum { MAX_ESTIMATES = 16, CLUSTER_VERBS_SHOWN = 10 };
enum { FORMAT_TABLE, FORMAT_CSV };

typedef struct {
    const SynsemModel *model;
    const char *estimates[MAX_ESTIMATES]; /* NULL-ended */
    bool csv;
} Request;

static bool choose_estimates(Request *request, const char *list)
{
    const char *known[MAX_ESTIMATES] = {0};
    for (size_t i = 0; i + 1 < MAX_ESTIMATES; i++)
        known[i] = synsem_fit_estimate_at(i);
    if (strcmp(list, "all") == 0) {
        memcpy(request->estimates, known, sizeof known);
        return true;
    }
    g_auto(GStrv) names = g_strsplit(*list ? list : " ", ",", -1);
    size_t count = 0;
    for (char **name = names; *name; name++) {
        int choice = cli_choose("--theory", g_strstrip(*name), known);
        if (choice < 0)
            return false;
        if (!g_strv_contains(request->estimates, known[choice]))
            request->estimates[count++] = known[choice];
    }
    return true;
}

static void print_norms_row(const char *estimate, const NormsScore *score)
{
    printf("%-13s %7zu %8zu", estimate, score->n, score->covered);
    if (isnan(score->rho))
        printf(" %10s\n", "undefined");
    else
        printf(" %10.3f %9.2g\n", score->rho, score->p);
}

static int show_norms(const Request *request, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *found = locations_find_file(path);
    g_autoptr(GPtrArray) ratings = norms_read(found, &error);
    NormsScore scores[MAX_ESTIMATES] = {0};
    for (size_t i = 0; !error && request->estimates[i]; i++)
        norms_score(request->model, request->estimates[i], ratings, &scores[i], &error);
    if (error)
        return cli_fail_with(error);
    g_autoptr(Sheet) sheet = sheet_new("theory,n,covered,rho,p");
    if (!request->csv)
        printf("%-13s %7s %8s %10s %9s\n", "theory", "n", "covered", "rho", "p");
    for (size_t i = 0; request->estimates[i]; i++) {
        sheet_text(sheet, request->estimates[i]);
        sheet_count(sheet, scores[i].n);
        sheet_count(sheet, scores[i].covered);
        sheet_number(sheet, scores[i].rho);
        sheet_number(sheet, scores[i].p);
        sheet_end_row(sheet);
        if (!request->csv)
            print_norms_row(request->estimates[i], &scores[i]);
    }
    if (request->csv)
        sheet_flush(sheet, stdout);
    return STATUS_OK;
}

static void print_cluster(SynsemFit *fit, size_t cluster)
{
    printf("%2zu ", cluster + 1);
    for (size_t i = 0; i < CLUSTER_VERBS_SHOWN && synsem_fit_cluster_verb(fit, cluster, i, NULL); i++)
        printf("%s %s", i > 0 ? "," : "", synsem_fit_cluster_verb(fit, cluster, i, NULL));
    putchar('\n');
}

static int show_clusters(const Request *request)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemFit) fit = norms_open_fit(request->model, "synsem", &error);
    if (!fit)
        return cli_fail_with(error);
    g_autoptr(Sheet) sheet = sheet_new("cluster,verb,membership");
    for (size_t cluster = 0; synsem_fit_cluster_verb(fit, cluster, 0, NULL); cluster++) {
        const char *verb = NULL;
        double membership = 0;
        for (size_t i = 0; (verb = synsem_fit_cluster_verb(fit, cluster, i, &membership)); i++) {
            sheet_count(sheet, cluster + 1);
            sheet_text(sheet, verb);
            sheet_number(sheet, membership);
            sheet_end_row(sheet);
        }
        if (!request->csv)
            print_cluster(fit, cluster);
    }
    if (request->csv)
        sheet_flush(sheet, stdout);
    return STATUS_OK;
}

/* Rows of roles, whose header is printed with the first. */
typedef struct {
    Sheet *sheet; /* NULL for a table */
    size_t rows;
} Listing;

static void list_role(Listing *listing, const char *estimate, const SynsemRole *role)
{
    if (listing->sheet) {
        const char *cells[] = {estimate, role->role, role->frame, role->function};
        for (size_t i = 0; i < G_N_ELEMENTS(cells); i++)
            sheet_text(listing->sheet, cells[i]);
        sheet_number(listing->sheet, role->plausibility);
        sheet_end_row(listing->sheet);
        sheet_flush(listing->sheet, stdout);
        return;
    }
    if (listing->rows++ == 0)
        printf("%-12s %12s  %-26s %-11s %s\n", "theory", "plausibility", "role", "function", "frame");
    g_autofree char *line = g_strdup_printf("%-12s %12.3g  %-26s %-11s %s", estimate, role->plausibility, role->role,
                                            role->function, role->frame);
    puts(g_strchomp(line));
}

/* False, with a message, if the estimate has nothing to say. */
static bool list_roles(Listing *listing, SynsemFit *fit, const char *estimate, const Call *call)
{
    const char *verb = call->arguments[0], *noun = call->arguments[1];
    if (!synsem_fit_knows_verb(fit, verb)) {
        cli_note("%s does not know the verb '%s'%s", estimate, verb,
                 strcmp(estimate, "synsem") == 0 ? "; --theory synsem-plus knows more verbs" : "");
        return false;
    }
    if (call->argument_count == 2) {
        size_t count = 0;
        for (const SynsemRole *role = NULL; (role = synsem_fit_role_at(fit, verb, noun, count)); count++)
            list_role(listing, estimate, role);
        if (count == 0)
            cli_note("%s has no role of '%s' for '%s'; it may not know the noun", estimate, verb, noun);
        return count > 0;
    }
    SynsemRole role = {call->arguments[2], "", "", synsem_fit_rate(fit, verb, noun, call->arguments[2])};
    if (isnan(role.plausibility))
        cli_note("%s has no estimate for '%s' in the role '%s' of '%s'; leave out the role to list those it has",
                 estimate, noun, role.role, verb);
    else
        list_role(listing, estimate, &role);
    return !isnan(role.plausibility);
}

static int show_roles(const Request *request, const Call *call)
{
    g_autoptr(Sheet) sheet = request->csv ? sheet_new("theory,role,frame,function,plausibility") : NULL;
    Listing listing = {sheet, 0};
    bool answered = false;
    for (const char *const *estimate = request->estimates; *estimate; estimate++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SynsemFit) fit = norms_open_fit(request->model, *estimate, &error);
        if (!fit)
            return cli_fail_with(error);
        answered |= list_roles(&listing, fit, *estimate, call);
    }
    return answered ? STATUS_OK : STATUS_FAILED;
}

int command_fit(int argc, char **argv)
{
    g_autofree char *norms = NULL;
    g_autofree char *theory = NULL;
    g_autofree char *format = NULL;
    gboolean clusters = FALSE;
    const GOptionEntry options[] = {
        {"norms", 0, 0, G_OPTION_ARG_FILENAME, &norms, "correlate with ratings: a table of verb, noun, role and score",
         "FILE"},
        {"clusters", 0, 0, G_OPTION_ARG_NONE, &clusters, "list the induced verb clusters", NULL},
        {"theory", 't', 0, G_OPTION_ARG_STRING, &theory,
         "synsem (default), synsem-plus, good-turing, unsmoothed, verb-blind, or all", "A,B"},
        {"format", 0, 0, G_OPTION_ARG_STRING, &format, "what to print (default: table)", "table|csv"},
        G_OPTION_ENTRY_NULL,
    };
    const Usage usage = {
        .arguments = "VERB NOUN [ROLE] | --norms FILE | --clusters",
        .summary = "Gives the plausibility of a noun in each role of a verb. A role is A0, A1, A2, AM-LOC, AM-MNR, "
                   "agent, patient, or a FrameNet name.",
        .examples = "synsem fit cure doctor\n"
                    "synsem fit eat apple patient --theory synsem-plus\n"
                    "synsem fit --norms data/norms/pado.csv --theory all",
        .options = options,
        .shared_flags = FLAG_MODEL,
        .most_arguments = 3,
    };
    g_auto(Call) call = {0};
    if (!call_read(&call, &usage, argc, argv))
        return call.status;
    if ((norms != NULL) + (clusters != FALSE) + (call.argument_count > 0) != 1 || call.argument_count == 1)
        return cli_wrong_call("give a verb and a noun, or --norms FILE, or --clusters; see 'synsem fit --help'");
    if (clusters && theory && strcmp(theory, "synsem") != 0)
        return cli_wrong_call("only synsem has clusters; leave out --theory");
    int chosen_format = cli_choose("--format", format, (const char *const[]){"table", "csv", NULL});
    Request request = {.csv = chosen_format == FORMAT_CSV};
    if (chosen_format < 0 || !choose_estimates(&request, theory ? theory : "synsem"))
        return STATUS_WRONG_CALL;

    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = call_open_model(&call, &error);
    if (!model)
        return cli_fail_with(error);
    request.model = model;
    return norms ? show_norms(&request, norms) : clusters ? show_clusters(&request) : show_roles(&request, &call);
}
