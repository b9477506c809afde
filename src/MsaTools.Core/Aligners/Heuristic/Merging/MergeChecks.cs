using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Merging;

/// <summary>Refuses to merge parts that were aligned apart in a way that only suits the whole.</summary>
internal static class MergeChecks
{
    private const int CodonLength = 3;

    /// <summary>Under -Circular, each part is rotated to a first genome of its own.</summary>
    public static void RequireOneOrigin(AlignedRow[] rows, List<AlignedGroup> groups, Work work)
    {
        Sequence[] firsts = [.. groups.Select(group => rows[group.Rows[0]].Sequence)];

        // Read back from files, rows no longer say that they were rotated, and only a plain case is found.
        var turned =
            rows.Any(row => row.Rotation > 0) && groups.Count > 1
                ? Rotated(firsts, work)
                : RotationCheck.Turned(firsts, work);
        if (turned.Count > 0)
        {
            throw new MsaException(
                MsaError.InvalidInput,
                $"The alignment of {Names.Quote(turned[0].Name)} starts elsewhere on the circle than that of "
                    + $"{Names.Quote(firsts[0].Name)}. Rotate all genomes at once: give -Circular to Split-Sequence, "
                    + "and not to the aligner.",
                turned[0].Name
            );
        }
    }

    /// <summary>Merging goes base by base, and may put a gap into a codon.</summary>
    public static void RequireWholeCodons(IReadOnlyList<Alignment> alignments, AlignedRow[] before, AlignedRow[] merged)
    {
        static bool KeepsFrame(AlignedRow old, AlignedRow now) =>
            old
                .Gaps.Columns(old.Sequence.Length)
                .Zip(now.Gaps.Columns(now.Sequence.Length), (from, to) => (Codon: from / CodonLength, Shift: to - from))
                .GroupBy(move => move.Codon, move => move.Shift)
                .All(shifts => shifts.Min() == shifts.Max() && shifts.First() % CodonLength == 0);
        if (
            alignments.Count > 1
            && alignments.All(alignment => alignment.Method.EndsWith("by codons", StringComparison.Ordinal))
            && !before
                .Zip(merged)
                .Take(alignments.Sum(own => own.Count))
                .All(pair => KeepsFrame(pair.First, pair.Second))
        )
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "These were aligned by codons, and merging them would break their reading frames. "
                    + "Align all of the genes at once with -Codon."
            );
        }
    }

    private static List<Sequence> Rotated(Sequence[] firsts, Work work)
    {
        var turns = CircularOrigins.Turns(
            firsts,
            Alphabets.OfBiological(firsts),
            work with
            {
                Warn = static (_, _) => { },
            }
        );
        return [.. firsts.Where((_, group) => turns[group].Rotation > 0)];
    }
}
