#include "base/model_file.h"

#include "base/error.h"
#include "base/pages.h"
#include "base/resources.h"

#include <signal.h>
#include <zlib.h>
#include <zstd.h>

enum {
    FORMAT_VERSION = 1,
    COMPRESSION_LEVEL = 9,     /* higher levels take much longer and save little */
    LARGEST_PART = 1000000000, /* refuses a damaged size before it is allocated */
};

static const char MAGIC[8] = "synsem\r\n";

typedef struct {
    char magic[sizeof MAGIC];
    uint64_t version;
    uint64_t length;   /* of what follows the header */
    uint64_t checksum; /* its CRC-32 */
} Header;

typedef struct {
    char *name;
    GBytes *packed;
    void *unpacked;
    void *loaded;
    void (*free_loaded)(void *part);
} Slot;

struct SynsemModel {
    char *name;
    GPtrArray *slots;
    GMutex *lock;
};

static void slot_unload(Slot *slot)
{
    if (slot->loaded && slot->free_loaded)
        slot->free_loaded(slot->loaded);
    slot->loaded = NULL;
    g_clear_pointer(&slot->unpacked, g_aligned_free);
}

static void slot_free(void *data)
{
    Slot *slot = data;
    slot_unload(slot);
    g_bytes_unref(slot->packed);
    g_free(slot->name);
    g_free(slot);
}

static Slot *slot_find(const SynsemModel *model, const char *name)
{
    for (guint i = 0; i < model->slots->len; i++) {
        Slot *slot = model->slots->pdata[i];
        if (g_str_equal(slot->name, name))
            return slot;
    }
    return NULL;
}

static int compare_slots(const void *a, const void *b)
{
    return strcmp((*(Slot *const *)a)->name, (*(Slot *const *)b)->name);
}

/* Takes the name and the bytes. */
static void slot_put(SynsemModel *model, char *name, GBytes *packed)
{
    g_ptr_array_remove(model->slots, slot_find(model, name));
    Slot *slot = g_new(Slot, 1);
    *slot = (Slot){.name = name, .packed = packed};
    g_ptr_array_add(model->slots, slot);
}

SynsemModel *model_new(void)
{
    SynsemModel *model = g_new(SynsemModel, 1);
    *model = (SynsemModel){g_strdup("the model"), g_ptr_array_new_with_free_func(slot_free), g_new(GMutex, 1)};
    g_mutex_init(model->lock);
    return model;
}

void synsem_model_close(SynsemModel *model)
{
    if (!model)
        return;
    g_ptr_array_unref(model->slots);
    g_mutex_clear(model->lock);
    g_free(model->lock);
    g_free(model->name);
    g_free(model);
}

static bool check_header(const uint8_t *data, size_t size, const char *name, GError **error)
{
    Header header;
    if (size == 0 || memcmp(data, MAGIC, MIN(size, sizeof MAGIC)) != 0)
        return fail(error, "%s: not a synsem model; name a file that `synsem train` wrote", name);
    if (size < sizeof header)
        return fail(error, "%s: the model is truncated; copy it again or retrain it", name);
    memcpy(&header, data, sizeof header);
    if (header.version != FORMAT_VERSION)
        return fail(error,
                    "%s: the model has format version %" G_GUINT64_FORMAT ", and this synsem reads version %d; "
                    "upgrade synsem or retrain the model",
                    name, header.version, FORMAT_VERSION);
    if (header.length > size - sizeof header)
        return fail(error, "%s: the model is truncated; copy it again or retrain it", name);
    if (header.checksum != crc32_z(0, data + sizeof header, size - sizeof header))
        return fail(error, "%s: the model is damaged (its checksum is wrong); copy it again or retrain it", name);
    return true;
}

SynsemModel *model_from_bytes(GBytes *bytes, const char *name, GError **error)
{
    size_t size;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    if (!check_header(data, size, name, error))
        return NULL;
    g_autoptr(SynsemModel) model = model_new();
    g_free(model->name);
    model->name = g_strdup(name);
    BlobReader reader = {data + sizeof(Header), size - sizeof(Header), false};
    while (reader.left > 0) {
        size_t name_length, length;
        const char *part_name = blob_get_array(&reader, &name_length, 1);
        const uint8_t *packed = blob_get_array(&reader, &length, 1);
        if (reader.damaged) {
            fail(error, "%s: the model's list of parts is damaged; copy it again or retrain it", name);
            return NULL;
        }
        slot_put(model, g_strndup(part_name, name_length),
                 g_bytes_new_from_bytes(bytes, (size_t)(packed - data), length));
    }
    return g_steal_pointer(&model);
}

SynsemModel *model_open(const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GMappedFile) file = NULL;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        fail(error, "%s: no such model file; name one with --model, or make one with `synsem train`", path);
        return NULL;
    }
    if (!(file = g_mapped_file_new(path, FALSE, &cause))) {
        fail(error, "%s: cannot read the model: %s", path,
             g_error_matches(cause, G_FILE_ERROR, G_FILE_ERROR_NOMEM) ? "out of memory" : cause->message);
        return NULL;
    }
    g_autoptr(GBytes) bytes = g_mapped_file_get_bytes(file);
    SynsemModel *model = model_from_bytes(bytes, path, error);
    pages_release(g_mapped_file_get_contents(file), g_mapped_file_get_length(file)); /* the checksum read it all */
    return model;
}

SynsemModel *synsem_model_open(const char *path, char **error)
{
    if (!path)
        path = g_getenv("SYNSEM_MODEL");
    g_autoptr(GError) cause = NULL;
    g_autofree char *english = resources_default_model();
    SynsemModel *model = model_open(path && *path ? path : english, &cause);
    if (!model)
        error_export(cause, error);
    return model;
}

bool model_has_part(const SynsemModel *model, const ModelPart *part)
{
    return slot_find(model, part->name) != NULL;
}

static void slot_load(Slot *slot, const ModelPart *part)
{
    size_t packed_size;
    const void *packed = g_bytes_get_data(slot->packed, &packed_size);
    unsigned long long size = ZSTD_getFrameContentSize(packed, packed_size);
    if (size > LARGEST_PART)
        return;
    slot->unpacked = pages_alloc(size);
    BlobReader reader = {slot->unpacked, size, ZSTD_decompress(slot->unpacked, size, packed, packed_size) != size};
    slot->loaded = reader.damaged ? NULL : part->load(&reader);
    slot->free_loaded = part->free;
    if (!slot->loaded || reader.damaged)
        slot_unload(slot);
}

const void *model_part(const SynsemModel *model, const ModelPart *part, GError **error)
{
    Slot *slot = slot_find(model, part->name);
    if (!slot) {
        fail(error, "%s has no part \"%s\"; train it with %s", model->name, part->name, part->corpora);
        return NULL;
    }
    g_mutex_lock(model->lock);
    if (!slot->loaded)
        slot_load(slot, part);
    const void *loaded = slot->loaded;
    g_mutex_unlock(model->lock);
    if (!loaded)
        fail(error, "%s: the part \"%s\" is damaged; copy the model again or retrain it", model->name, part->name);
    return loaded;
}

void model_put_part(SynsemModel *model, const ModelPart *part, GByteArray *blob)
{
    size_t room = ZSTD_compressBound(blob->len);
    void *packed = g_malloc(room);
    size_t size = ZSTD_compress(packed, room, blob->data, blob->len, COMPRESSION_LEVEL);
    g_assert(!ZSTD_isError(size));
    g_byte_array_unref(blob);
    slot_put(model, g_strdup(part->name), g_bytes_new_take(g_realloc(packed, size), size));
}

bool file_replace(const char *path, const char *bytes, size_t length, GError **error)
{
    sigset_t interruptions, before;
    sigemptyset(&interruptions);
    sigaddset(&interruptions, SIGINT);
    sigaddset(&interruptions, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &interruptions, &before);
    bool written = g_file_set_contents(path, bytes, (gssize)length, error);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return written;
}

bool model_save(const SynsemModel *model, const char *path, GError **error)
{
    g_autoptr(GByteArray) file = g_byte_array_set_size(g_byte_array_new(), sizeof(Header));
    g_ptr_array_sort(model->slots, compare_slots);
    for (guint i = 0; i < model->slots->len; i++) {
        const Slot *slot = model->slots->pdata[i];
        blob_put_array(file, slot->name, strlen(slot->name), 1);
        blob_put_array(file, g_bytes_get_data(slot->packed, NULL), g_bytes_get_size(slot->packed), 1);
    }
    Header header = {.version = FORMAT_VERSION, .length = file->len - sizeof header};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    header.checksum = crc32_z(0, file->data + sizeof header, header.length);
    memcpy(file->data, &header, sizeof header);
    g_autoptr(GError) cause = NULL;
    if (!file_replace(path, (const char *)file->data, file->len, &cause))
        return fail(error, "%s: cannot write the model: %s", path, cause->message);
    return true;
}
