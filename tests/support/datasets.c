#include "support/datasets.h"

#include "support/support.h"

const char *const SMALL_STUDY = "[study]\n"
                                "title = Small\n"
                                "[design]\n"
                                "regions = start verb that noun ending\n"
                                "critical = noun ending\n"
                                "ambiguity = nps\n"
                                "verb = verb\n"
                                "argument = noun\n";

const char *const SMALL_ITEMS = "item,condition,start,verb,that,noun,ending\n"
                                "1,good,She,heard,,the story,was true.\n"
                                "1,good_control,She,heard,that,the story,was true.\n"
                                "1,bad,She,heard,,the house,was sold.\n"
                                "1,bad_control,She,heard,that,the house,was sold.\n"
                                "2,good,He,knew,,the answer,was wrong.\n"
                                "2,good_control,He,knew,that,the answer,was wrong.\n"
                                "2,bad,He,knew,,the water,was cold.\n"
                                "2,bad_control,He,knew,that,the water,was cold.\n";

static void write_file(const char *folder, const char *name, const char *contents)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    if (contents)
        scratch_file(path, contents, -1);
}

const char *scratch_dataset(const char *name, DatasetFiles files)
{
    write_file(name, "study.ini", files.study ? files.study : SMALL_STUDY);
    write_file(name, "items.csv", files.items ? files.items : SMALL_ITEMS);
    write_file(name, "observed.csv", files.observed);
    write_file(name, "findings.csv", files.findings);
    write_file(name, "formulas.csv", files.formulas);
    return scratch_path(name);
}
