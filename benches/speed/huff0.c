/* Times zstd's Huffman coder on a file, in its own blocks of 128 KiB, and prints the best of
 * several runs in milliseconds: encoding, then decoding. It links with a static libzstd 1.5.4 or
 * later, whose headers do not declare these functions. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

size_t HUF_compress4X_repeat(void *packed, size_t room, const void *text, size_t size,
                             unsigned highest_symbol, unsigned table_log, void *work,
                             size_t work_size, size_t *table, int *repeat, int flags);
size_t HUF_decompress4X_hufOnly_wksp(unsigned *table, void *text, size_t size, const void *packed,
                                     size_t packed_size, void *work, size_t work_size, int flags);

enum { BLOCK = 128 << 10, MOST_BLOCKS = 512, RUNS = 7, TABLE_LOG = 11, DECODER_LOG = 12 };

static char text[MOST_BLOCKS][BLOCK];
static char packed[MOST_BLOCKS][BLOCK];
static char unpacked[MOST_BLOCKS][BLOCK];
static size_t sizes[MOST_BLOCKS];
static size_t packed_sizes[MOST_BLOCKS];
static size_t work[4096];
static int blocks;
/* Bit 0 lets it use BMI2, as zstd itself does where it can. */
static int flags;

static void encode(int block) {
    size_t table[257] = {0};
    int repeat = 0;
    packed_sizes[block] = HUF_compress4X_repeat(packed[block], BLOCK, text[block], sizes[block], 255,
                                                TABLE_LOG, work, sizeof work, table, &repeat, flags);
}

static void decode(int block) {
    static unsigned table[1 + (1 << DECODER_LOG)];
    table[0] = DECODER_LOG * 0x01000001u;
    HUF_decompress4X_hufOnly_wksp(table, unpacked[block], sizes[block], packed[block],
                                  packed_sizes[block], work, sizeof work, flags);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static double best(void (*code)(int)) {
    double least = 1e300;
    for (int run = 0; run < RUNS; run++) {
        double start = now();
        for (int block = 0; block < blocks; block++) code(block);
        double time = now() - start;
        if (time < least) least = time;
    }
    return least;
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (!file) return EXIT_FAILURE;
    while (blocks < MOST_BLOCKS && (sizes[blocks] = fread(text[blocks], 1, BLOCK, file))) blocks++;
#ifdef __x86_64__
    flags = __builtin_cpu_supports("bmi2") != 0;
#endif
    double encoding = best(encode);
    double decoding = best(decode);
    if (memcmp(text, unpacked, sizeof text)) return EXIT_FAILURE;
    printf("%f %f\n", encoding, decoding);
    return EXIT_SUCCESS;
}
