using MsaTools.Aligners.Certified.Ancestry;
using MsaTools.Analysis;

namespace MsaTools;

public enum ConsensusMethod
{
    Plurality,
    Iupac,
    MinimumCost,
    Steiner,
}

/// <summary>One symbol or gap for each column of an alignment. As a sequence, it has no gaps.</summary>
public sealed class Consensus : Sequence
{
    private Consensus(int[] cells, Vocabulary? vocabulary, double error, string? source)
        : base("Consensus", Symbols.Join([.. cells.Where(cell => cell != Symbols.Gap)], vocabulary))
    {
        Aligned = Symbols.Join(cells, vocabulary);
        AlignmentError = error;
        Source = source;
    }

    public string Aligned { get; }

    /// <summary>
    /// The score of the consensus against every row, column by column, with each gap symbol at the cost of extending.
    /// </summary>
    /// <remarks>For a Steiner string it is the sum of its optimal scores with each sequence.</remarks>
    public double AlignmentError { get; }

    public string? Source { get; }

    /// <summary>For a Steiner string: no string has a better summed score. Null where nothing is proven.</summary>
    public double? Bound { get; private init; }

    public bool IsOptimal => AlignmentError == Bound;

    /// <summary>
    /// For a Steiner string: its summed cost is at most this many times the least. Null where no theorem says so.
    /// </summary>
    public double? Guarantee { get; private init; }

    public override bool Equals(object? obj) =>
        obj is Consensus other
        && (Aligned, AlignmentError, Source, Bound) == (other.Aligned, other.AlignmentError, other.Source, other.Bound);

    public override int GetHashCode() => HashCode.Combine(Aligned, AlignmentError);

    /// <param name="alignment">The alignment.</param>
    /// <param name="method">How a column's symbol is picked. A residue wins a tie with the gap.</param>
    /// <param name="threshold">
    /// The share of rows that a plurality must reach, or the share of residues that a code must cover.
    /// </param>
    /// <param name="work">For stopping.</param>
    /// <param name="ignoresEndGaps">Whether a row votes only between its first and last residue.</param>
    internal static Consensus Of(
        Alignment alignment,
        ConsensusMethod method,
        double? threshold,
        Work work,
        bool ignoresEndGaps = false
    )
    {
        var profile = new ColumnProfile(alignment, alignment.Length, work);
        var scheme = alignment.Scoring;
        if (method == ConsensusMethod.Iupac && !profile.Alphabet.IsNucleotide())
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"IUPAC codes stand for bases, and this alignment is {profile.Alphabet}. "
                    + "Use -Threshold, which writes X where rows disagree."
            );
        }
        var scored = new ColumnVote(profile, scheme, ignoresEndGaps ? profile.Spanning : _ => profile.Rows);
        var vote = scored;

        // The consensus of least cost must stay the least against every row.
        bool mayBeReads = !ignoresEndGaps && method != ConsensusMethod.MinimumCost && profile.Alphabet.IsNucleotide();
        if (mayBeReads && ReadVoters.Of(alignment) is { } voters)
        {
            work.Note("The rows begin or end in different places, so each votes only where it reaches.");
            vote = new ColumnVote(profile, scheme, column => voters[column]);
        }
        int Pick(int column)
        {
            work.ThrowIfStopped();
            return method switch
            {
                ConsensusMethod.MinimumCost => vote.Cheapest(column),
                ConsensusMethod.Iupac => vote.Iupac(column, threshold ?? 1),
                _ => vote.Plurality(column, threshold),
            };
        }
        int[] cells = [.. Enumerable.Range(0, profile.Width).Select(Pick)];
        double error = scheme.ToScore(cells.Select((cell, column) => scored.Error(column, cell)).Sum());
        return new Consensus(
            alignment.Unit == TextUnit.Event ? EventPairing.Typical(cells, alignment)
                : profile.Alphabet == Alphabet.Text ? AsFirstWritten(cells, alignment)
                : cells,
            alignment.Rows[0].Sequence.Vocabulary,
            error,
            alignment.Source
        );
    }

    internal static Consensus Steiner(
        IReadOnlyList<Sequence> sequences,
        ScoringScheme scheme,
        string? source,
        Work work
    )
    {
        var found = SteinerString.Of(sequences, scheme, work);
        return new Consensus(found.Symbols, sequences[0].Vocabulary, found.Score, source)
        {
            Bound = found.Bound,
            Guarantee = found.Guarantee,
        };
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
}
