/* The model file: named parts, each compressed, under one format version and checksum. A part is unpacked when it is
 * first asked for. docs/architecture.md gives the layout. */
#pragma once

#include "base/blob.h"
#include "synsem.h"

/* Each module that stores something in the model defines one of these. */
typedef struct {
    const char *name;
    const char *corpora; /* the flags of `synsem train` that make it, for the message when it is absent */
    /* Checks every index that it will trust. NULL, or a damaged reader, refuses the part. The bytes outlive it. */
    void *(*load)(BlobReader *reader);
    void (*free)(void *part);
} ModelPart;

SynsemModel *model_open(const char *path, GError **error);
/* `name` stands for the file in messages. */
SynsemModel *model_from_bytes(GBytes *bytes, const char *name, GError **error);
bool model_has_part(const SynsemModel *model, const ModelPart *part);
/* The loaded part, which belongs to the model. Safe from any thread; it takes a lock, so keep the pointer. */
const void *model_part(const SynsemModel *model, const ModelPart *part, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemModel, synsem_model_close)

/* A model in training. Its parts can be read back with model_part() as soon as they are put. */
SynsemModel *model_new(void);
/* Takes the blob. Replaces any part of that name; pointers that model_part() gave for it become invalid. */
void model_put_part(SynsemModel *model, const ModelPart *part, GByteArray *blob);
bool model_save(const SynsemModel *model, const char *path, GError **error);
/* Writes a file whole or not at all. An interruption waits until it is done, and so leaves no temporary file. */
bool file_replace(const char *path, const char *bytes, size_t length, GError **error);
