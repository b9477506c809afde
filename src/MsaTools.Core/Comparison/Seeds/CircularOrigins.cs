using MsaTools.Comparison.Pairwise;

namespace MsaTools.Comparison.Seeds;

/// <summary>How to turn a circular sequence so that it starts and runs as the first does.</summary>
internal readonly record struct Turn(bool IsReversed, int Rotation)
{
    public Sequence Apply(Sequence sequence) => (IsReversed ? sequence.Flipped() : sequence).Rotated(Rotation);
}

/// <summary>Finds where circular sequences have the start of the first one.</summary>
/// <remarks>
/// A sequence written twice holds every rotation of itself. Seeds are chained along that on both strands, and the
/// stretch from the chain's end round to its start is aligned to place the origin to the base. Without a convincing
/// chain, as in text and proteins, the first sequence is aligned locally with the doubled one instead.
/// </remarks>
internal static class CircularOrigins
{
    /// <summary>Chained seeds must cover so many bases, and this share of the shorter sequence.</summary>
    private const int FewestSeeded = 100;
    private const double LeastSeededShare = 0.03;

    /// <summary>Bases of the seeds at either side that are aligned again with the stretch between them.</summary>
    private const int Overlap = 12;
    private const long MostCells = 2_000_000_000;

    private static readonly ScoringScheme ForText = new(
        new ScoringOptions
        {
            Objective = Objective.Maximize,
            Match = 2,
            Mismatch = -3,
            GapOpen = 5,
            GapExtend = 2,
        }
    );

    public static Turn[] Turns(IReadOnlyList<Sequence> sequences, Alphabet alphabet, Work work)
    {
        var first = sequences[0];
        bool hasStrands = alphabet.IsNucleotide();
        using var index = hasStrands ? new SeedIndex(LetterCode.Bases.Spell(first)) : null;
        var scheme = alphabet == Alphabet.Protein ? ScoringScheme.FromMatrix("BLOSUM62") : ForText;
        var inner = work.Inner;
        var turns = work.Map(sequences.Count, "Finding the origins", row =>
            row == 0 || first.Length == 0 || sequences[row].Length == 0
                ? default(Turn)
                : (index is null ? null : BySeeds(index, first, sequences[row], inner))
                    ?? ByAligning(first, sequences[row], hasStrands, scheme, inner)
        );
        if (sequences.Where((_, row) => turns[row] is null).Select(own => own.Name).ToList() is { Count: > 0 } lost)
        {
            work.Warn(
                MsaWarning.StartNotFound,
                $"The start of {Names.Quote(first.Name)} was not found in {Names.List(lost)}, which stay as they are."
            );
        }
        return Array.ConvertAll(turns, turn => turn ?? default);
    }

    private static Turn? BySeeds(SeedIndex index, Sequence first, Sequence own, Work work)
    {
        byte[] letters = LetterCode.Bases.Spell(own);
        letters = [.. letters, .. letters];
        var forward = SeedChain.Of(index, letters);
        var backward = SeedChain.Of(index, Letters.Flipped(letters));
        bool isReversed = backward.Sum(seed => seed.Length) > forward.Sum(seed => seed.Length);
        var chain = isReversed ? backward : forward;
        if (
            chain.Sum(seed => seed.Length)
            < Math.Max(FewestSeeded, LeastSeededShare * Math.Min(first.Length, own.Length))
        )
        {
            return null;
        }
        // A chain may jump a whole turn, between the two copies; places are taken modulo the length, so that does no
        // harm.
        var head = chain[0];
        var tail = chain[^1];
        int back = Math.Min(Overlap, tail.Length / 2);
        int ahead = Math.Min(Overlap, head.Length / 2);
        int from = (tail.SecondEnd - back) % own.Length;
        int span = Modulo(head.Second + ahead - from, own.Length);
        int before = first.Length - tail.FirstEnd + back;
        int firstSpan = before + head.First + ahead;
        // Where the two seeds overlap in this sequence, the way between them is nearly a whole turn.
        bool doOverlap = span > own.Length - (2 * Overlap) - (tail.Length / 2) && firstSpan < first.Length / 2;
        if (doOverlap || (long)span * firstSpan > MostCells || firstSpan > first.Length)
        {
            return new Turn(isReversed, Modulo(head.Diagonal, own.Length));
        }
        var junction = first.Rotated(first.Length - before).Slice(0, firstSpan);
        var ownJunction = new Turn(isReversed, from).Apply(own).Slice(0, span);
        return new Turn(isReversed, (from + ResiduesBefore(junction, before, ownJunction, ForText, work)) % own.Length);
    }

    private static Turn? ByAligning(Sequence first, Sequence own, bool hasStrands, ScoringScheme scheme, Work work)
    {
        if (2L * first.Length * own.Length > MostCells)
        {
            return null;
        }
        Alignment Best(Sequence strand) =>
            PairwiseAlignment.Local([first, strand.WithResidues(strand.Residues + strand.Residues)], scheme, work);
        var forward = Best(own);
        var backward = hasStrands ? Best(own.Flipped()) : null;
        bool isReversed = backward?.Score > forward.Score;
        var best = isReversed ? backward! : forward;
        // A chance match grows with the logarithm of the table; short texts cannot reach that, and half their length
        // will do.
        double pointsPerNat = scheme.Matrix is null ? 2 : 4;
        double chance = Math.Min(
            pointsPerNat / 2 * Math.Min(first.Length, own.Length),
            pointsPerNat * PortableMath.Log(2.0 * first.Length * own.Length)
        );
        return best.Score < chance
            ? null
            : new Turn(isReversed, Modulo(best.Rows[1].Start - best.Rows[0].Start, own.Length));
    }

    /// <summary>How many residues of the second come before one of the first, once the two are aligned.</summary>
    private static int ResiduesBefore(Sequence first, int index, Sequence second, ScoringScheme scheme, Work work)
    {
        var layout = PairwiseAlignment.Global([first, second], scheme, work).Layout;
        int column = layout.Columns(0)[index];
        return layout.Columns(1).Count(own => own < column);
    }

    private static int Modulo(int value, int length) => ((value % length) + length) % length;
}
