using System.Collections.Concurrent;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>The log-odds that three bases are a codon of a gene, against their having no meaning.</summary>
/// <remarks>
/// Genes have no stops and favour some amino acids, and their changes mostly keep the amino acid or one like it. A
/// change is weighed against all others with as many transitions and transversions, so neither the distance nor a bias
/// of mutation passes for a gene. See Washietl and others (2011), RNAcode.
/// </remarks>
internal sealed class CodingEvidence
{
    private const float StopNats = -7;

    /// <summary>For ATG as a row's first codon, and for a stop as its last.</summary>
    private const float WholeGeneNats = 3;
    private const int Atg = 0b00_11_10;

    private const int Codons = 64;
    private const int NoCodon = -1;

    /// <summary>
    /// How readily a gene accepts a new amino acid of BLOSUM62 score 0, and the gain for each point. Most accept less,
    /// but a virus's envelope must be seen too.
    /// </summary>
    private const float Acceptance = 0.6f;
    private const float NatsPerPoint = 0.2f;

    /// <summary>A stop in another row may be a misaligned one.</summary>
    private const float StopAcceptance = 0.02f;

    /// <summary>
    /// The odds of a gap of whole codons, and of any other, which a first alignment may well have wrong.
    /// </summary>
    private const float WholeCodonsOdds = 3.3f;
    private const float ShiftOdds = 0.6f;

    /// <summary>Gaps within so many bases count as one.</summary>
    private const int SharedGapReach = 12;

    /// <summary>A gene's amino acids lie between those of proteins at large and those that its bases give.</summary>
    private const float UsualShare = 0.4f;

    /// <summary>Each amino acid's share of Swiss-Prot, in thousandths, in the order of these letters.</summary>
    private const string AminoAcids = "ACDEFGHIKLMNPQRSTVWY";
    private static readonly int[] Thousandths =
    [
        83,
        14,
        55,
        67,
        39,
        71,
        23,
        59,
        58,
        96,
        24,
        41,
        47,
        39,
        55,
        66,
        54,
        69,
        11,
        29,
    ];

    /// <summary>Every tandem repeat with a unit of up to six bases recurs at one of these distances.</summary>
    private static readonly int[] Periods = [12, 15];

    private static readonly ConcurrentDictionary<int, CodingEvidence> Known = [];

    /// <summary>By a codon and the one that it changed to.</summary>
    private readonly float[] _changeOdds = new float[Codons * Codons];

    private CodingEvidence(GeneticCode code)
    {
        var matrix = SubstitutionMatrix.Named("BLOSUM62")!;
        float Score(char one, char other) => (float)matrix[matrix.IndexOf(one, false), matrix.IndexOf(other, false)];
        float Accepted(char from, char to) =>
            from == to ? 1
            : from == GeneticCode.Stop || to == GeneticCode.Stop ? StopAcceptance
            : Acceptance * QuickMath.Exp(NatsPerPoint * Score(from, to));

        Code = code;
        for (int from = 0; from < Codons; from++)
        {
            const int Kinds = 16;
            var sums = new float[Kinds];
            var counts = new int[Kinds];
            var odds = _changeOdds.AsSpan(from * Codons, Codons);
            for (int to = 0; to < Codons; to++)
            {
                sums[KindOfChange(from, to)] += odds[to] = Accepted(code.Table[from], code.Table[to]);
                counts[KindOfChange(from, to)]++;
            }
            for (int to = 0; to < Codons; to++)
            {
                odds[to] *= counts[KindOfChange(from, to)] / sums[KindOfChange(from, to)];
            }
        }
    }

    public GeneticCode Code { get; }

    public static CodingEvidence Of(int code) => Known.GetOrAdd(code, number => new(new GeneticCode(number)));

    /// <summary>For each base of a row, the nats of a codon that has it leftmost, on either strand.</summary>
    /// <param name="sets">The row.</param>
    /// <param name="others">For some other rows, the letter that each has opposite each of its bases.</param>
    [MethodImpl(Jit.Hot)]
    public (float[] Forward, float[] Reverse) Nats(byte[] sets, byte[][] others)
    {
        byte[] letters = Letters.Of(sets);
        float[] shares = [.. Numbers.Range(4).Select(letter => letters.AsSpan().Count((byte)letter) + 10f)];
        float[] ofForward = Composition(shares);
        Array.Reverse(shares);
        float[] ofReverse = Composition(shares);
        var forward = new float[letters.Length];
        var reverse = new float[letters.Length];
        for (int i = 0; i + 3 <= letters.Length; i++)
        {
            int own = CodonAt(letters, i);
            if (own == NoCodon)
            {
                continue;
            }
            int mate = Mate(own);
            var (changes, odds, mateOdds) = (0, 0f, 0f);
            foreach (byte[] other in others)
            {
                if (CodonAt(other, i) is var theirs and not NoCodon && theirs != own)
                {
                    changes++;
                    odds += _changeOdds[(own * Codons) + theirs];
                    mateOdds += _changeOdds[(mate * Codons) + Mate(theirs)];
                }
            }

            // The rows share their changes, so a codon earns the mean of their odds and not the product.
            forward[i] = ofForward[own] + (changes > 0 ? QuickMath.Log(odds / changes) : 0);
            reverse[i] = ofReverse[mate] + (changes > 0 ? QuickMath.Log(mateOdds / changes) : 0);
            foreach (int period in Periods)
            {
                if (
                    i >= period
                    && CodonAt(letters, i - period) == own
                    && letters[i - 1] == letters[Math.Max(0, i - period - 1)]
                )
                {
                    forward[i] = Math.Min(0, forward[i]);
                    reverse[i] = Math.Min(0, reverse[i]);
                }
            }
        }
        if (
            letters.Length > 2 * 3
            && (CodonAt(letters, 0), CodonAt(letters, letters.Length - 3))
                is (not NoCodon and int head, not NoCodon and int tail)
        )
        {
            float AsFirst(int codon, float nats) => codon == Atg ? WholeGeneNats : nats;
            float AsLast(int codon, float nats) => Code.Table[codon] == GeneticCode.Stop ? WholeGeneNats : nats;
            (forward[0], forward[^3]) = (AsFirst(head, forward[0]), AsLast(tail, forward[^3]));
            (reverse[^3], reverse[0]) = (AsFirst(Mate(tail), reverse[^3]), AsLast(Mate(head), reverse[0]));
        }
        return (forward, reverse);
    }

    /// <summary>How many codons of a reading would be stops under the standard code, and are none under this.</summary>
    public int Rescued(byte[] sets, byte[] phases)
    {
        byte[] letters = Letters.Of(sets);
        string standard = Of(GeneticCode.Standard).Code.Table;
        return Enumerable
            .Range(0, Math.Max(0, letters.Length - 2))
            .Where(i => phases[i] is Phase.Forward or Phase.Reverse && CodonAt(letters, i) != NoCodon)
            .Select(i => phases[i] == Phase.Forward ? CodonAt(letters, i) : Mate(CodonAt(letters, i)))
            .Count(codon => standard[codon] == GeneticCode.Stop && Code.Table[codon] != GeneticCode.Stop);
    }

    /// <summary>
    /// What the gaps between a row and the others say, whatever the frame, and at which of its bases.
    /// </summary>
    public static IEnumerable<(int Position, float Nats)> OfGaps(Layout layout, int row) =>
        layout
            .Rows.Select(other => Runs.Matches(layout.Width, layout.Rows[row], other))
            .SelectMany(runs =>
                runs.Zip(runs.Skip(1), (one, next) => (one.FirstEnd, Shift: next.Diagonal - one.Diagonal))
            )
            .Where(gap => gap.Shift != 0)
            .GroupBy(gap => gap.FirstEnd / SharedGapReach)
            .Select(near =>
                (
                    near.First().FirstEnd,
                    QuickMath.Log(near.Average(gap => gap.Shift % 3 == 0 ? WholeCodonsOdds : ShiftOdds))
                )
            );

    [MethodImpl(Jit.Inline)]
    private static int CodonAt(byte[] letters, int i) =>
        (letters[i] | letters[i + 1] | letters[i + 2]) >= Letters.Unknown
            ? NoCodon
            : (letters[i] << 4) | (letters[i + 1] << 2) | letters[i + 2];

    /// <summary>The codon on the other strand.</summary>
    [MethodImpl(Jit.Inline)]
    private static int Mate(int codon) => (Codons - 1) ^ (((codon & 3) << 4) | (codon & 12) | (codon >> 4));

    /// <summary>Four times the transitions, plus the transversions.</summary>
    private static int KindOfChange(int from, int to)
    {
        static int Of(int change) =>
            (change & 3) switch
            {
                0 => 0,
                2 => 4,
                _ => 1,
            };
        return Of(from ^ to) + Of((from ^ to) >> 2) + Of((from ^ to) >> 4);
    }

    /// <summary>Each codon's nats by its amino acid alone, where the bases have these weights.</summary>
    private float[] Composition(float[] weights)
    {
        float total = weights.Sum();
        var chance = new float[128];
        for (int codon = 0; codon < Codons; codon++)
        {
            chance[Code.Table[codon]] +=
                weights[codon >> 4] * weights[(codon >> 2) & 3] * weights[codon & 3] / (total * total * total);
        }
        float Nats(char letter)
        {
            float usual = Thousandths[AminoAcids.IndexOf(letter, StringComparison.Ordinal)] / 1000f;
            return QuickMath.Log(
                (UsualShare * usual / chance[letter]) + ((1 - UsualShare) / (1 - chance[GeneticCode.Stop]))
            );
        }
        return [.. Code.Table.Select(letter => letter == GeneticCode.Stop ? StopNats : Nats(letter))];
    }
}
