using MsaTools.Comparison.Blocks;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Analysis;

/// <summary>A stretch that differs from the reference as a whole, and the columns in which it hides all else.</summary>
internal sealed record WholeEvent(DifferenceKind Kind, Interval Reference, Interval Row, bool IsAtEnd)
{
    public Interval Columns { get; init; }
}

/// <summary>Finds inversions and foreign stretches, which column by column would be hundreds of differences.</summary>
internal sealed class WholeEvents
{
    private const float ChangeNats = 9;

    /// <summary>Within a row, a replaced stretch that is worth less, were it to match, is listed in detail.</summary>
    private const float ShortestWithinNats = 80;

    /// <summary>Chance matches blur the edges of an inversion by up to so many bases.</summary>
    private const int Blur = 24;

    /// <summary>The other strand must match so many more bases than the columns do.</summary>
    private const int LeastGained = 6;

    private readonly LetterCode _code;
    private readonly Work _work;
    private readonly byte[] _letters;
    private readonly int[] _columns;
    private readonly List<Run> _stretches = [];

    public WholeEvents(int[] reference, LetterCode code, Work work)
    {
        _code = code;
        _work = work;
        _columns = [.. Numbers.Range(reference.Length).Where(column => reference[column] != Symbols.Gap)];
        _letters = Array.ConvertAll(_columns, column => code.Letter(reference[column]));
        for (int index = 0; index < _columns.Length; index++)
        {
            _stretches.Extend(new Run(_columns[index], index, 1));
        }
    }

    public List<WholeEvent> Of(AlignedRow row)
    {
        var pair = new LetterPair(_letters, _code.Spell(row.Sequence), _code);
        var matches = Runs.Shared(_stretches, Runs.Of(row));
        var events = new List<WholeEvent>();
        var stretches = ChanceStretches.Of(pair, matches, ChangeNats);
        for (int index = 0; index < stretches.Count; index++)
        {
            var stretch = stretches[index];
            var found = Inversion(pair, matches, stretch);

            // A chance match within an inversion cuts its stretch in two.
            if (
                found is null
                && index + 1 < stretches.Count
                && stretches[index + 1].Second.Start - stretch.Second.End <= Blur
            )
            {
                var next = stretches[index + 1];
                found = Inversion(
                    pair,
                    matches,
                    stretch with
                    {
                        First = stretch.First.Union(next.First),
                        Second = stretch.Second.Union(next.Second),
                    }
                );
                index += found is null ? 0 : 1;
            }
            found ??= Unaligned(stretch);
            if (found is not null)
            {
                int[] own = row.Gaps.Columns(row.Sequence.Length);
                var inRow = ColumnsOf(own, found.Row);
                var hidden = found.IsAtEnd ? Facing(inRow, found) : ColumnsOf(_columns, found.Reference).Union(inRow);
                events.Add(found with { Columns = hidden });
            }
        }
        return events;
    }

    private static Interval ColumnsOf(int[] columns, Interval residues) =>
        new(columns[residues.Start], columns[residues.End - 1] + 1);

    /// <summary>At a row's end: its own columns, and the gap that parts them from the rest of it.</summary>
    private Interval Facing(Interval inRow, WholeEvent found) =>
        found.Row.Start == 0
            ? inRow with
            {
                End = Math.Max(inRow.End, _columns[found.Reference.End - 1] + 1),
            }
            : inRow with
            {
                Start = Math.Min(inRow.Start, _columns[found.Reference.Start]),
            };

    private WholeEvent? Unaligned(ChanceStretch stretch)
    {
        bool isLong = stretch.Known >= _code.Residues(ShortestWithinNats);
        return stretch.IsSure && (stretch.IsAtEnd || isLong)
            ? new WholeEvent(DifferenceKind.Unaligned, stretch.First, stretch.Second, stretch.IsAtEnd)
            : null;
    }

    /// <summary>Null unless the other strand explains all of the stretch.</summary>
    private WholeEvent? Inversion(LetterPair pair, List<Run> aligned, ChanceStretch stretch)
    {
        if (!_code.IsNucleotide)
        {
            return null;
        }
        var first = stretch.First.Widened(Blur, pair.First.Length);
        var second = stretch.Second.Widened(Blur, pair.Second.Length);
        var flipped = new LetterPair(
            pair.First[first.Start..first.End],
            Letters.Flipped(pair.Second[second.Start..second.End]),
            _code
        );
        if (BlockAligner.Align(flipped, _work).Matches is not [var head, ..] matches)
        {
            return null;
        }
        var inReference = new Interval(first.Start + head.First, first.Start + matches[^1].FirstEnd);
        var inRow = new Interval(second.End - matches[^1].SecondEnd, second.End - head.Second);
        var reference = stretch.IsAtEnd ? inReference : inReference.Union(stretch.First);
        var own = inRow.Union(stretch.Second);
        bool explainsAll = reference.Length - inReference.Length <= Blur && own.Length - inRow.Length <= Blur;
        bool isInPlace =
            stretch.Second.Start == 0
                ? reference.End >= stretch.First.End - Blur
                : reference.Start <= stretch.First.Start + Blur;
        // A hairpin reads nearly the same on both strands.
        int gained = flipped.Count(matches).Same - pair.Count(RelatedBlocks.Within(aligned, inRow)).Same;
        return explainsAll && isInPlace && gained >= LeastGained
            ? InversionBetweenMatches(aligned, reference, own)
            : null;
    }

    /// <summary>It reaches to the nearest matches outside it, so that the differences still spell the row.</summary>
    private static WholeEvent InversionBetweenMatches(List<Run> aligned, Interval reference, Interval own)
    {
        if (aligned.FindLastIndex(run => run.First < reference.Start && run.Second < own.Start) is >= 0 and int last)
        {
            var run = aligned[last];
            int start = Math.Min(run.FirstEnd, Math.Min(reference.Start, own.Start - run.Diagonal));
            reference = reference with { Start = start };
            own = own with { Start = start + run.Diagonal };
        }
        if (aligned.FindIndex(run => run.FirstEnd > reference.End && run.SecondEnd > own.End) is >= 0 and int next)
        {
            var run = aligned[next];
            int end = Math.Max(run.First, Math.Max(reference.End, own.End - run.Diagonal));
            reference = reference with { End = end };
            own = own with { End = end + run.Diagonal };
        }
        return new WholeEvent(DifferenceKind.Inversion, reference, own, IsAtEnd: false);
    }
}
