#include "cli/settings.h"

#include "base/locations.h"

static const struct {
    const char *name, *value, *description;
} FLAGS[SETTING_COUNT] = {
    {"conflict", "fixed|rank|ratio", "the Conflict cost (synsem's default: rank)"},
    {"revision", "fixed|if-worse|ratio", "the Revision cost (synsem's default: if-worse)"},
    {"f", "NUMBER", "weight of syntax against semantics, 0 to 1 (default: 1)"},
    {"semantics", "on|off", "off makes all readings equally plausible (default: on)"},
    {"noun-attachments", "on|off", "whether synsem-plus scores PPs of nouns (default: on)"},
    {"verbs", "mean|product", "how synsem combines the plausibilities of verbs (default: mean)"},
    {"method", "self-paced|eye-tracking|maze", "how reader's times are taken (default: the study's, or self-paced)"},
    {"without", "MATERIALS", "use reader's numbers as fitted without these materials"},
    {"beam", "FACTOR", "scales the number of analyses kept (default: 1)"},
    {"lexicalisation", "head|head-head", "of the beam parser (default: the theory's own)"},
    {"grammar", "FILE", "a PCFG for jurafsky, in place of the trained grammar"},
    {"context", "TEXT", "sentences read before each one, which prime race"},
};

GOptionEntry settings_flag(Settings *settings, size_t index)
{
    return (GOptionEntry){.long_name = FLAGS[index].name,
                          .arg = G_OPTION_ARG_STRING,
                          .arg_data = &settings->values[index],
                          .description = FLAGS[index].description,
                          .arg_description = FLAGS[index].value};
}

void settings_find_files(Settings *settings)
{
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        if (settings->values[i] && g_str_equal(FLAGS[i].value, "FILE")) {
            g_autofree char *given = settings->values[i];
            settings->values[i] = locations_find_file(given);
        }
    }
}

bool settings_apply(const Settings *settings, SynsemParser *parser, GError **error)
{
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        char *message = NULL;
        if (settings->values[i] && !synsem_parser_set(parser, FLAGS[i].name, settings->values[i], &message)) {
            library_failed(message, error);
            g_prefix_error(error, "--");
            return false;
        }
    }
    return true;
}

void settings_clear(Settings *settings)
{
    for (size_t i = 0; i < SETTING_COUNT; i++)
        g_free(settings->values[i]);
}
