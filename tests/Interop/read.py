"""read.py FORMAT FILE prints the names and then the rows that Biopython reads, or for the format "count" the residues.

The format "codes" prints NCBI's translation tables instead.
"""
import sys
import time

from Bio import AlignIO, Phylo, SeqIO
from Bio.Data import CodonTable


def main(kind: str, path: str) -> None:
    if kind == "newick":
        print(*(leaf.name for leaf in Phylo.read(path, kind).get_terminals()))
    elif kind == "codes":
        codons = [a + b + c for a in "ACGT" for b in "ACGT" for c in "ACGT"]
        for number, table in CodonTable.unambiguous_dna_by_id.items():
            print(number, "".join(table.forward_table.get(codon, "*") for codon in codons))
    elif kind == "count":
        start = time.perf_counter()
        print(sum(len(record) for record in SeqIO.parse(path, "fasta")), time.perf_counter() - start)
    else:
        rows = AlignIO.read(path, kind)
        print(*(row.id for row in rows), *(str(row.seq).replace(".", "-") for row in rows))


main(*sys.argv[1:])
