using MsaTools.Analysis;
using MsaTools.Foundation.Graphs;

namespace MsaTools;

/// <summary>How much two columns vary together.</summary>
public sealed class ColumnCovariation
{
    private ColumnCovariation(int first, int second, double score, string? source)
    {
        First = first;
        Second = second;
        Score = score;
        Source = source;
    }

    /// <summary>The earlier column, from 1.</summary>
    public int First { get; }

    public int Second { get; }

    /// <summary>
    /// The mutual information in bits among the rows that have residues in both, times the share of those rows.
    /// </summary>
    public double Score { get; }

    public string? Source { get; }

    public override bool Equals(object? obj) =>
        obj is ColumnCovariation other && obj.GetType() == GetType() && Held().Equals(other.Held());

    public override int GetHashCode() => Held().GetHashCode();

    public override string ToString() => $"Columns {First.Text()} and {Second.Text()}: {Score.Text()}";

    /// <summary>What equality compares.</summary>
    private object Held() => (First, Second, Score, Source);

    /// <summary>Pairs of columns, highest score first.</summary>
    /// <param name="alignment">The alignment.</param>
    /// <param name="corrected">
    /// Whether to take off Dunn's average product, which is what two columns share through ancestry and chance.
    /// </param>
    /// <param name="pairing">Whether to keep only the heaviest set of pairs in which no column comes twice.</param>
    /// <param name="work">How to run.</param>
    internal static IEnumerable<ColumnCovariation> Of(Alignment alignment, bool corrected, bool pairing, Work work)
    {
        int width = alignment.Length;
        Limits.RequireMemory(
            (32.0 * width * width) + (2.0 * width * alignment.Count),
            $"Scoring all pairs of {width} columns",
            "Take a part with Select-Alignment first."
        );
        var (columns, sizes) = Encode(alignment, work);
        double[][] scores = work.Map(width, "Comparing columns", second =>
            Enumerable
                .Range(0, second)
                .Select(first => Information(columns[first], sizes[first], columns[second], sizes[second], work))
                .ToArray()
        );
        var pairs = Numbers
            .Pairs(width)
            .Select(pair => (pair.First, pair.Second, Score: scores[pair.Second][pair.First]))
            .ToArray();
        if (corrected && pairs.Sum(pair => pair.Score) / pairs.Length is > 0 and double mean)
        {
            double[] means = work.Map(width, null, column =>
                (scores[column].Sum() + scores.Skip(column + 1).Sum(row => row[column])) / (width - 1)
            );
            pairs = Array.ConvertAll(pairs, pair =>
                pair with
                {
                    Score = pair.Score - (means[pair.First] * means[pair.Second] / mean),
                }
            );
        }
        int[]? mates = pairing
            ? Matching.Heaviest(
                width,
                pairs.Select(pair => (pair.First, pair.Second, (long)Math.Round(pair.Score * 1e12))),
                work
            )
            : null;
        return pairs
            .Where(pair => mates is null || mates[pair.First] == pair.Second)
            .OrderByDescending(pair => pair.Score)
            .Select(pair => new ColumnCovariation(pair.First + 1, pair.Second + 1, pair.Score, alignment.Source));
    }

    /// <summary>Each column's symbols numbered from 1, with 0 for a gap, and how many numbers it uses.</summary>
    private static (ushort[][] Columns, int[] Sizes) Encode(Alignment alignment, Work work)
    {
        bool nucleotide = ColumnProfile.AlphabetOf(alignment).IsNucleotide();
        ushort[][] columns = [.. Enumerable.Range(0, alignment.Length).Select(_ => new ushort[alignment.Count])];
        List<int>[] seen = [.. columns.Select(_ => new List<int> { Symbols.Gap })];
        for (int row = 0; row < alignment.Count; row++)
        {
            work.ThrowIfStopped();
            int[] cells = alignment.Rows[row].Cells();
            for (int column = 0; column < cells.Length; column++)
            {
                int symbol = alignment.Scoring.Fold(cells[column], alignment.Rows[row].Sequence.Vocabulary);
                if (!seen[column].Contains(symbol = nucleotide && symbol == 'U' ? 'T' : symbol))
                {
                    seen[column].Add(symbol);
                }
                columns[column][row] = (ushort)seen[column].IndexOf(symbol);
            }
        }
        return (columns, Array.ConvertAll(seen, symbols => symbols.Count));
    }

    [MethodImpl(Jit.Hot)]
    private static double Information(ushort[] first, int height, ushort[] second, int width, Work work)
    {
        work.ThrowIfStopped();
        int[] joint = new int[checked(height * width)];
        int[] down = new int[height];
        int[] across = new int[width];
        int rows = 0;
        for (int row = 0; row < first.Length; row++)
        {
            int both = first[row] != 0 && second[row] != 0 ? 1 : 0;
            joint[(first[row] * width) + second[row]] += both;
            down[first[row]] += both;
            across[second[row]] += both;
            rows += both;
        }
        double bits = 0;
        for (int cell = 0; cell < joint.Length; cell++)
        {
            bits +=
                joint[cell] == 0
                    ? 0
                    : joint[cell]
                        * PortableMath.Log2((double)joint[cell] * rows / down[cell / width] / across[cell % width]);
        }
        return Math.Round(Math.Max(0, bits / first.Length), 12);
    }
}
