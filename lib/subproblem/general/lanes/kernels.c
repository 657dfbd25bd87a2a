#include "subproblem/general/lanes/kernels.h"

enum { NARROW_SPAN = 1 << 28 }; /* a kernel's sums stay within seven spans */

const etmax_kernels *etmax_choose_kernels(etmax_instructions allowed, int64_t span) {
    if (allowed == ETMAX_PORTABLE_INSTRUCTIONS || span > NARROW_SPAN) {
        return &etmax_portable_kernels;
    }
#if ETMAX_X86_KERNELS
    if (allowed == ETMAX_ANY_INSTRUCTIONS && __builtin_cpu_supports("avx512f")) {
        return &etmax_avx512_kernels;
    }
    if (__builtin_cpu_supports("avx2")) {
        return &etmax_avx2_kernels;
    }
#endif
    return &etmax_portable_kernels;
}
