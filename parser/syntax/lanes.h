/* Eight floats at a time. Every processor does the same operations in the same order, and so gets the same bits. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { LANES = 8 };

typedef float Lanes __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
typedef int32_t LaneBits __attribute__((vector_size(LANES * sizeof(float))));

/* Marks a function that is compiled a second time for AVX2. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define KERNEL __attribute__((target_clones("avx2", "default")))
#else
#define KERNEL
#endif

#define LANES_OF(floats) ((Lanes *)(floats))
#define EACH_LANE_GROUP(i, width) _Pragma("GCC unroll 32") for (size_t i = 0; i < (width) / LANES; i++)
#define LANES_WHERE(condition, values) ((Lanes)((condition) & (LaneBits)(values)))
#define LANES_TOTAL(v) ((((v)[0] + (v)[4]) + ((v)[2] + (v)[6])) + (((v)[1] + (v)[5]) + ((v)[3] + (v)[7])))
