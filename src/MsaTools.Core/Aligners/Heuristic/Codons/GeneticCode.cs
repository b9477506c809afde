namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>One of NCBI's translation tables.</summary>
internal sealed class GeneticCode
{
    public const char Stop = '*';
    public const char Unknown = 'X';
    public const int Standard = 1;

    /// <summary>
    /// The standard code, the mitochondrial ones of vertebrates and of invertebrates, and those of Mycoplasma and of
    /// ciliates.
    /// </summary>
    public static readonly int[] Common = [Standard, 2, 5, 4, 6];

    /// <summary>By codon, with the bases in the order A, C, G, T and the first base slowest.</summary>
    private const string StandardTable = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

    /// <summary>
    /// How each table departs from the standard one. Where a codon is a stop only at the end, it has its amino acid.
    /// </summary>
    private static readonly (int Number, string Changes)[] Tables =
    [
        (1, ""),
        (2, "AGA* AGG* ATAM TGAW"),
        (3, "ATAM CTAT CTCT CTGT CTTT TGAW"),
        (4, "TGAW"),
        (5, "AGAS AGGS ATAM TGAW"),
        (6, "TAAQ TAGQ"),
        (9, "AAAN AGAS AGGS TGAW"),
        (10, "TGAC"),
        (11, ""),
        (12, "CTGS"),
        (13, "AGAG AGGG ATAM TGAW"),
        (14, "AAAN AGAS AGGS TAAY TGAW"),
        (15, "TAGQ"),
        (16, "TAGL"),
        (21, "AAAN AGAS AGGS ATAM TGAW"),
        (22, "TAGL TCA*"),
        (23, "TTA*"),
        (24, "AGAS AGGK TGAW"),
        (25, "TGAG"),
        (26, "CTGA"),
        (27, "TAAQ TAGQ TGAW"),
        (28, "TAAQ TAGQ TGAW"),
        (29, "TAAY TAGY"),
        (30, "TAAE TAGE"),
        (31, "TAAE TAGE TGAW"),
        (32, "TAGW"),
        (33, "AGAS AGGK TAAY TGAW"),
    ];

    /// <summary>
    /// The codons besides ATG with which a gene may start. Those of the standard code are too rare to count.
    /// </summary>
    private static readonly (int[] Numbers, string Codons)[] Starts =
    [
        ([2], "ATT ATC ATA GTG"),
        ([3, 9, 21], "GTG"),
        ([4], "TTA TTG CTG ATT ATC ATA GTG"),
        ([5], "TTG ATT ATC ATA GTG"),
        ([11, 32], "TTG CTG ATT ATC ATA GTG"),
        ([13, 25], "TTG GTG"),
        ([23], "ATT GTG"),
        ([24, 33], "TTG CTG GTG"),
    ];

    /// <summary>By three sets of bases, of four bits each, the first highest.</summary>
    private readonly char[] _bySets = new char[1 << 12];

    public GeneticCode(int number)
    {
        Number = number;
        string changes = Array.Find(Tables, table => table.Number == number).Changes
            ?? throw new MsaException(
                MsaError.InvalidArgument,
                $"NCBI has no genetic code {number.Text()}. "
                    + $"The numbers are {string.Join(", ", Tables.Select(table => table.Number))}.",
                number
            );
        char[] table = StandardTable.ToCharArray();
        foreach (string change in changes.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            table[
                change[..3]
                    .Aggregate(0, (codon, letter) => (4 * codon) + "ACGT".IndexOf(letter, StringComparison.Ordinal))
            ] = change[3];
        }
        Table = new string(table);
        for (int sets = 0; sets < _bySets.Length; sets++)
        {
            for (int codon = 0; codon < table.Length; codon++)
            {
                int own = (0x100 << (codon >> 4)) | (0x10 << ((codon >> 2) & 3)) | (1 << (codon & 3));
                if ((sets & own) == own)
                {
                    _bySets[sets] = _bySets[sets] == 0 || _bySets[sets] == table[codon] ? table[codon] : Unknown;
                }
            }
        }
    }

    public int Number { get; }

    /// <summary>The amino acid of each of the 64 codons.</summary>
    public string Table { get; }

    /// <summary>Whether a gene's first three letters are a codon that stands for M there.</summary>
    public bool IsStart(string gene)
    {
        string codon = gene[..Math.Min(3, gene.Length)].ToUpperInvariant().Replace('U', 'T');
        return codon == "ATG"
            || Starts.Any(own => own.Numbers.Contains(Number) && own.Codons.Split(' ').Contains(codon));
    }

    /// <summary>What three sets of bases stand for, if all their codons agree, and else X.</summary>
    [MethodImpl(Jit.Inline)]
    public char Translate(ReadOnlySpan<byte> sets) => _bySets[(sets[0] << 8) | (sets[1] << 4) | sets[2]];
}
