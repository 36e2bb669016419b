#include "base/model_file.h"
#include "base/symbols.h"
#include "support/support.h"

static void *load_names(BlobReader *reader)
{
    Symbols names = symbols_read(reader);
    return g_memdup2(&names, sizeof names);
}

static const ModelPart NAMES = {"names", "--names", load_names, g_free};
static const ModelPart ABSENT = {"absent", "--other", load_names, g_free};

static const char *saved_model(void)
{
    g_autoptr(SymbolSet) set = symbol_set_new();
    for (const char *const *name = (const char *const[]){"pear", "apple", "", "fig", "apple", NULL}; *name; name++)
        symbol_set_add(set, *name);
    GByteArray *blob = g_byte_array_new();
    symbol_set_write(set, blob);
    g_autoptr(SynsemModel) model = model_new();
    model_put_part(model, &NAMES, blob);
    assert_true(model_save(model, scratch_path("names.model"), NULL));
    return scratch_path("names.model");
}

static void parts_come_back_as_they_were_stored(void **state)
{
    (void)state;
    g_autoptr(SynsemModel) model = model_open(saved_model(), NULL);
    const Symbols *names = model_part(model, &NAMES, NULL);
    assert_int_equal(names->count, 4);
    assert_int_equal(symbols_find(names, "pear"), 0);
    assert_int_equal(symbols_find(names, ""), 2);
    assert_string_equal(symbols_name(names, 3), "fig");
    assert_int_equal(symbols_find(names, "plum"), NO_SYMBOL);
    assert_ptr_equal(model_part(model, &NAMES, NULL), names);

    g_autoptr(GError) error = NULL;
    assert_null(model_part(model, &ABSENT, &error));
    assert_contains(error->message, "has no part \"absent\"; train it with --other");
}

static void assert_refused(const char *bytes, size_t length, const char *reason)
{
    g_autoptr(GError) error = NULL;
    assert_null(model_open(scratch_file("bad.model", bytes, (gssize)length), &error));
    assert_contains(error->message, "bad.model: ");
    assert_contains(error->message, reason);
}

static void every_cut_and_every_changed_byte_is_noticed(void **state)
{
    (void)state;
    enum { VERSION_AT = 8, LENGTH_AT = 16, CHECKSUM_AT = 24 };
    g_autofree char *bytes = NULL;
    gsize length;
    assert_true(g_file_get_contents(saved_model(), &bytes, &length, NULL));
    assert_refused(bytes, 0, "not a synsem model");
    for (size_t cut = 1; cut < length; cut++)
        assert_refused(bytes, cut, "truncated");
    for (size_t at = 0; at < length; at++) {
        bytes[at] ^= 4;
        assert_refused(bytes, length,
                       at < VERSION_AT    ? "not a synsem model"
                       : at < LENGTH_AT   ? "format version"
                       : at < CHECKSUM_AT ? "copy it again"
                                          : "checksum");
        bytes[at] ^= 4;
    }
}

static void a_length_beyond_the_blob_is_damage(void **state)
{
    (void)state;
    uint64_t bytes[] = {UINT64_MAX / 4 + 2, 0};
    BlobReader reader = {(const uint8_t *)bytes, sizeof bytes, false};
    size_t count;
    blob_get_array(&reader, &count, 4);
    assert_true(reader.damaged);
    assert_int_equal(count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parts_come_back_as_they_were_stored),
        cmocka_unit_test(every_cut_and_every_changed_byte_is_noticed),
        cmocka_unit_test(a_length_beyond_the_blob_is_damage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
