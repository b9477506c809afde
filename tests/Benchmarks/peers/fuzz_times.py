"""Times RapidFuzz on one thread. Prints the sum of the results, and the seconds."""
import sys
import time

import numpy
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein


def read(path):
    with open(path, encoding="utf-8") as file:
        return file.read().splitlines()


names = read(sys.argv[1])
queries = read(sys.argv[2]) if len(sys.argv) > 2 else None
start = time.perf_counter()
if queries is None:
    # Given one list twice, it skips half of the pairs but uses no vectors, which is slower.
    result = process.cdist(names, list(names), scorer=Levenshtein.distance, workers=1)
else:
    result = [process.extractOne(query, names, scorer=Levenshtein.normalized_similarity)[1] for query in queries]
seconds = time.perf_counter() - start
print(float(numpy.sum(result)), seconds)
