/* Eight floats at a time. Every processor does the same operations in the same order, and so gets the same bits. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#ifdef __SSE__
#include <xmmintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

enum { LANES = 8 };

typedef float Lanes __attribute__((vector_size(LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
typedef int32_t LaneBits __attribute__((vector_size(LANES * sizeof(float))));
typedef uint8_t LaneBytes __attribute__((vector_size(LANES), aligned(1), may_alias));

/* For running sums, whose lanes never meet. GCC keeps a vector in memory if it is wider than the registers. */
#ifdef __aarch64__
enum { REGISTER_LANES = 4 };
#else
enum { REGISTER_LANES = LANES };
#endif
typedef float Register __attribute__((vector_size(REGISTER_LANES * sizeof(float)), aligned(sizeof(float)), may_alias));
#define REGISTERS_OF(floats) ((Register *)(floats))
#define EACH_REGISTER(i, width) _Pragma("GCC unroll 32") for (size_t i = 0; (i) < (width) / REGISTER_LANES; (i)++)

/* Marks a function that is compiled a second time for AVX2. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define KERNEL __attribute__((target_clones("avx2", "default")))
#else
#define KERNEL
#endif

/* For helpers that must be compiled into each version of a kernel. */
#define INLINE static inline __attribute__((always_inline))

#define LANES_OF(floats) ((Lanes *)(floats))
#define EACH_LANE_GROUP(i, width) _Pragma("GCC unroll 32") for (size_t i = 0; (i) < (width) / LANES; (i)++)
#define LANES_WHERE(condition, values) ((Lanes)((condition) & (LaneBits)(values)))
#define LANES_TOTAL(v) ((((v)[0] + (v)[4]) + ((v)[2] + (v)[6])) + (((v)[1] + (v)[5]) + ((v)[3] + (v)[7])))

/* A bit for each of four floats that is above 0. */
INLINE unsigned four_positive(const float *values)
{
#ifdef __SSE__
    return (unsigned)_mm_movemask_ps(_mm_cmpgt_ps(_mm_loadu_ps(values), _mm_setzero_ps()));
#elif defined(__aarch64__)
    return vaddvq_u32(vandq_u32(vcgtzq_f32(vld1q_f32(values)), (uint32x4_t){1, 2, 4, 8}));
#else
    return (unsigned)((values[0] > 0) | (values[1] > 0) << 1 | (values[2] > 0) << 2 | (values[3] > 0) << 3);
#endif
}

INLINE void lanes_root(Lanes *values)
{
#ifdef __SSE__
    for (float *half = (float *)values; half < (float *)values + LANES; half += 4)
        _mm_storeu_ps(half, _mm_sqrt_ps(_mm_loadu_ps(half)));
#elif defined(__aarch64__)
    for (float *half = (float *)values; half < (float *)values + LANES; half += 4)
        vst1q_f32(half, vsqrtq_f32(vld1q_f32(half)));
#else
    for (size_t i = 0; i < LANES; i++)
        (*values)[i] = __builtin_sqrtf((*values)[i]);
#endif
}
