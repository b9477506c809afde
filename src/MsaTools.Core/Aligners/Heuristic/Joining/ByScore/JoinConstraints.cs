using MsaTools.Comparison.Pairwise;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>YAMA's constraints on each join: a band that the path must keep to, and motifs that break ties.</summary>
internal sealed class JoinConstraints
{
    /// <summary>For each pattern and place in it, the codes that fit.</summary>
    private readonly bool[][][] _patterns;

    public JoinConstraints(int? margin, IEnumerable<string> patterns, IReadOnlyList<int> symbols, Alphabet alphabet)
    {
        Margin = margin ?? int.MaxValue;
        bool Fits(int symbol, int wanted) =>
            alphabet.IsNucleotide()
                ? Alphabets.Bases(symbol) is > 0 and int bases && (bases & ~Alphabets.Bases(wanted)) == 0
                : Symbols.Upper(symbol) == wanted
                    || (
                        alphabet == Alphabet.Protein
                        && (wanted, symbol) is ('X', _) or ('B', 'D' or 'N') or ('Z', 'E' or 'Q') or ('J', 'I' or 'L')
                    );
        _patterns =
        [
            .. patterns.Select(pattern =>
                pattern.Length == 0
                || pattern.Any(letter =>
                    alphabet.IsNucleotide()
                        ? Alphabets.Bases(letter) == 0
                        : alphabet == Alphabet.Protein && !char.IsAsciiLetter(letter)
                )
                    ? throw new MsaException(
                        MsaError.InvalidArgument,
                        $"The pattern {Names.Quote(pattern)} is not a run of IUPAC codes for {alphabet}.",
                        pattern
                    )
                    : Symbols
                        .Of(pattern)
                        .Select(wanted => symbols.Select(symbol => Fits(symbol, Symbols.Upper(wanted))).ToArray())
                        .ToArray()
            ),
        ];
    }

    public int Margin { get; }

    /// <summary>
    /// For each pattern its length, and the columns of each side at which a conserved block of it starts.
    /// </summary>
    public IEnumerable<(int Length, int[] InFirst, int[] InSecond)> Blocks(Profile first, Profile second) =>
        _patterns.Select(pattern => (pattern.Length, Blocks(first, pattern), Blocks(second, pattern)));

    public Layout Join(Profile first, Profile second, CostTable costs, Work work)
    {
        using var grid = new SumOfPairsGrid(first, second, costs);
        var band = Band.Around(first.Width, second.Width, Margin);
        if (_patterns.Length == 0)
        {
            using var plain = Gotoh.Over(grid, band, work);
            return plain.Align().Path;
        }
        using var rewarding = new PatternGrid(grid, band, Blocks(first, second));
        using var sweep = new GotohSweep<V1<long>, long>(rewarding, band, work);
        return sweep.Align().Path;
    }

    /// <summary>The columns from which every row matches the pattern without a gap.</summary>
    private static int[] Blocks(Profile profile, bool[][] pattern)
    {
        bool Conserved(int column, bool[] fits)
        {
            // All rows, but for rounding.
            const float Full = 0.99999f;
            bool all = profile.Occupancy(column) > Full;
            foreach (var entry in profile[column])
            {
                all &= fits[entry.Symbol];
            }
            return all;
        }
        return
        [
            .. Enumerable
                .Range(0, Math.Max(0, profile.Width - pattern.Length + 1))
                .Where(start =>
                    Enumerable.Range(0, pattern.Length).All(step => Conserved(start + step, pattern[step]))
                ),
        ];
    }
}
