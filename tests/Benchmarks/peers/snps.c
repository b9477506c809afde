/* snps FILE: the differences of all pairs of aligned rows, one a line, by a plain loop. Prints their sum and the seconds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int main(int argc, char **argv) {
    enum { MostRows = 100000 };
    static char *rows[MostRows];
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!file) return 2;
    int count = 0;
    for (size_t room = 0; count < MostRows && getline(&rows[count], &room, file) > 0; room = 0) count++;
    size_t width = strlen(rows[0]);
    clock_t start = clock();
    long long sum = 0;
    for (int i = 0; i < count; i++) {
        for (int j = i + 1; j < count; j++) {
            const char *a = rows[i], *b = rows[j];
            int differences = 0;
            for (size_t k = 0; k < width; k++) differences += (a[k] != b[k]) & (a[k] != 'N') & (b[k] != 'N');
            sum += differences;
        }
    }
    printf("%lld %f\n", sum, (double)(clock() - start) / CLOCKS_PER_SEC);
    return 0;
}
