using MsaTools.Analysis;

namespace MsaTools;

public enum ConsensusMethod
{
    Plurality,
    Iupac,
    MinimumCost,
}

/// <summary>One symbol or gap for each column of an alignment. As a sequence, it has no gaps.</summary>
public sealed class Consensus : Sequence
{
    /// <summary>Stands where no word or line reaches the threshold.</summary>
    private const int Undecided = '?';

    private Consensus(int[] cells, Vocabulary? vocabulary, double error, string? source)
        : base("Consensus", Symbols.Join([.. cells.Where(cell => cell != Symbols.Gap)], vocabulary))
    {
        Aligned = Symbols.Join(cells, vocabulary);
        AlignmentError = error;
        Source = source;
    }

    public string Aligned { get; }

    /// <summary>The score of the consensus against every row, column by column, with each gap symbol at the cost of extending.</summary>
    public double AlignmentError { get; }

    public string? Source { get; }

    public override bool Equals(object? obj) =>
        obj is Consensus other
        && (Aligned, AlignmentError, Source) == (other.Aligned, other.AlignmentError, other.Source);

    public override int GetHashCode() => HashCode.Combine(Aligned, AlignmentError);

    /// <param name="alignment">The alignment.</param>
    /// <param name="method">How a column's symbol is picked. A residue wins a tie with the gap.</param>
    /// <param name="threshold">The share of rows that a plurality must reach, or the share of residues that a code must cover.</param>
    /// <param name="work">For stopping.</param>
    internal static Consensus Of(Alignment alignment, ConsensusMethod method, double? threshold, Work work)
    {
        var (profile, scheme) = (new ColumnProfile(alignment, alignment.Length, work), alignment.Scoring);
        if (method == ConsensusMethod.Iupac && !profile.Alphabet.IsNucleotide())
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"IUPAC codes stand for bases, and this alignment is {profile.Alphabet}. Use -Threshold, which writes X where rows disagree."
            );
        }
        var rowsOfMatrix = new Dictionary<int, int>();
        int Row(int symbol) =>
            rowsOfMatrix.TryGetValue(symbol, out int row)
                ? row
                : rowsOfMatrix[symbol] = scheme.Table!.IndexOf(symbol, scheme.CaseSensitive);
        decimal Cost(int chosen, int symbol) =>
            scheme.Sign
            * (decimal)(
                scheme.Table is not { } table ? (chosen == symbol ? scheme.Match : scheme.Mismatch)!.Value
                : Row(chosen) < 0 ? table.Values.MaxBy(value => value * scheme.Sign)
                : table[Row(chosen), Row(symbol)]
            );
        decimal Error(int column, int chosen) =>
            chosen == Symbols.Gap
                ? (profile.Rows - profile.Gaps(column)) * (decimal)scheme.GapExtend
                : (profile.Gaps(column) * (decimal)scheme.GapExtend)
                    + profile[column].Sum(entry => entry.Count * Cost(chosen, entry.Symbol));
        int[] letters =
        [
            .. Enumerable
                .Range(0, profile.Width)
                .SelectMany(column => profile[column])
                .Select(entry => entry.Symbol)
                .Distinct()
                .Order(),
        ];
        int Pick(int column)
        {
            work.ThrowIfStopped();
            int top = profile[column] is [var first, ..] ? first.Count : 0,
                gaps = profile.Gaps(column);
            return method switch
            {
                ConsensusMethod.MinimumCost => profile[column]
                    .Select(entry => entry.Symbol)
                    .Union(letters)
                    .Append(Symbols.Gap)
                    .MinBy(symbol => Error(column, symbol)),
                ConsensusMethod.Iupac => 2 * gaps > profile.Rows
                    ? Symbols.Gap
                    : Code(profile[column], threshold ?? 1, profile.Alphabet),
                _ when Math.Max(top, gaps) < (threshold * profile.Rows) - 1e-9 => profile.Alphabet == Alphabet.Text
                    ? Undecided
                : profile.Alphabet == Alphabet.Protein ? 'X'
                : 'N',
                _ => gaps > top ? Symbols.Gap : profile[column][0].Symbol,
            };
        }
        int[] cells = [.. Enumerable.Range(0, profile.Width).Select(Pick)];
        double error = scheme.ToScore(cells.Select((cell, column) => Error(column, cell)).Sum());
        return new Consensus(
            profile.Alphabet == Alphabet.Text ? AsFirstWritten(cells, alignment) : cells,
            alignment.Rows[0].Sequence.Vocabulary,
            error,
            alignment.Source
        );
    }

    /// <summary>Columns are counted in upper case, but text keeps its own.</summary>
    private static int[] AsFirstWritten(int[] cells, Alignment alignment)
    {
        int[] written = [.. cells];
        foreach (int[] row in alignment.Rows.Reverse().Select(row => row.Cells(cells.Length)))
        {
            for (int column = 0; column < cells.Length; column++)
            {
                written[column] =
                    alignment.Scoring.Fold(row[column], alignment.Rows[0].Sequence.Vocabulary) == cells[column]
                        ? row[column]
                        : written[column];
            }
        }
        return written;
    }

    /// <summary>The code for the most frequent bases that together reach the share, with any that tie with the last.</summary>
    private static int Code((int Symbol, int Count)[] column, double share, Alphabet alphabet)
    {
        int bases = 0,
            covered = 0,
            last = 0,
            total = column.Sum(entry => entry.Count);
        foreach (
            var (symbol, count) in column.TakeWhile(entry =>
                covered == 0 || covered < (share * total) - 1e-9 || entry.Count == last
            )
        )
        {
            (bases, covered, last) = (
                bases | (Alphabets.Bases(symbol) is > 0 and int own ? own : 15),
                covered + count,
                count
            );
        }
        return bases == 8 && alphabet == Alphabet.RNA ? 'U' : Alphabets.NucleotideCodes[bases];
    }
}
