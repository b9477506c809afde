/* Times a C library on a FASTA file and prints "sum seconds". Reading the file is not timed.
 *
 *   pairs KERNEL FILE           all pairs, scores only: edlib, or a parasail profile kernel under BLOSUM62 10/1
 *   pairs KERNEL FILE REPEATS   the first two records with traceback, best of the repeats: edlib, or wfa or a
 *                               parasail kernel at mismatch 4, gap 6/2
 */
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <edlib.h>
#include <parasail.h>
#include <utils/commons.h>
#include <wavefront/wavefront_align.h>

enum { MOST_RECORDS = 100000 };
static char *text[MOST_RECORDS];
static int length[MOST_RECORDS], count;

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

static void read_fasta(const char *path) {
    FILE *file = fopen(path, "r");
    char *line = NULL;
    size_t room = 0;
    if (!file) exit(2);
    for (ssize_t n; (n = getline(&line, &room, file)) > 0;) {
        if (line[0] == '>') {
            if (++count > MOST_RECORDS) exit(2);
            continue;
        }
        char *record = text[count - 1] = realloc(text[count - 1], length[count - 1] + n + 1);
        for (char *c = line; *c; c++)
            if (!isspace(*c)) record[length[count - 1]++] = toupper(*c);
    }
}

static long edlib(int a, int b, EdlibAlignTask task) {
    EdlibAlignResult result = edlibAlign(text[a], length[a], text[b], length[b], edlibNewAlignConfig(-1, EDLIB_MODE_NW, task, NULL, 0));
    long distance = result.editDistance;
    edlibFreeAlignResult(result);
    return distance;
}

static long all_pairs(const char *kernel) {
    long sum = 0;
    bool edit = !strcmp(kernel, "edlib");
    parasail_pfunction_t *align = edit ? NULL : parasail_lookup_pfunction(kernel);
    for (int a = 0; a < count; a++) {
        parasail_profile_t *profile = edit ? NULL : parasail_lookup_pcreator(kernel)(text[a], length[a], parasail_matrix_lookup("blosum62"));
        for (int b = a + 1; b < count; b++) {
            if (edit) {
                sum += edlib(a, b, EDLIB_TASK_DISTANCE);
                continue;
            }
            parasail_result_t *result = align(profile, text[b], length[b], 11, 1);
            sum += result->score;
            parasail_result_free(result);
        }
        if (profile) parasail_profile_free(profile);
    }
    return sum;
}

static long one_pair(const char *kernel) {
    long cost;
    if (!strcmp(kernel, "edlib")) return edlib(0, 1, EDLIB_TASK_PATH);
    if (!strncmp(kernel, "wfa", 3)) {
        wavefront_aligner_attr_t options = wavefront_aligner_attr_default;
        options.distance_metric = gap_affine;
        options.affine_penalties = (affine_penalties_t){.match = 0, .mismatch = 4, .gap_opening = 6, .gap_extension = 2};
        options.heuristic.strategy = wf_heuristic_none;
        options.memory_mode = kernel[3] ? wavefront_memory_ultralow : wavefront_memory_high;
        wavefront_aligner_t *aligner = wavefront_aligner_new(&options);
        wavefront_align(aligner, text[0], length[0], text[1], length[1]);
        cost = labs(cigar_score_gap_affine(aligner->cigar, &options.affine_penalties));
        wavefront_aligner_delete(aligner);
        return cost;
    }
    parasail_matrix_t *matrix = parasail_matrix_create("ACGT", 0, -4);
    parasail_result_t *result = parasail_lookup_function(kernel)(text[0], length[0], text[1], length[1], 8, 2, matrix);
    parasail_cigar_free(parasail_result_get_cigar(result, text[0], length[0], text[1], length[1], matrix));
    cost = -result->score;
    parasail_result_free(result);
    parasail_matrix_free(matrix);
    return cost;
}

int main(int argc, char **argv) {
    long sum = 0;
    double best = 1e9;
    read_fasta(argv[2]);
    for (int repeats = argc > 3 ? atoi(argv[3]) : 1; repeats > 0; repeats--) {
        double start = now();
        sum = argc > 3 ? one_pair(argv[1]) : all_pairs(argv[1]);
        double took = now() - start;
        if (took < best) best = took;
    }
    printf("%ld %.7f\n", sum, best);
    return 0;
}
