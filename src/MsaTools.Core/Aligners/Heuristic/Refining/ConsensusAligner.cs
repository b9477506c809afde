using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Aligns rows by placing each on their consensus, so that equal stretches align alike in all.</summary>
internal sealed class ConsensusAligner(byte[][] rows, BaseModel model, Work work)
{
    /// <summary>
    /// Reads that have a base which the template lacks insert it in scattered places, while those that lack a base of
    /// the template agree on it. So a template keeps each column that this share of the reads has.
    /// </summary>
    private const float LeastPresence = 0.3f;

    /// <summary>So many reads correct the first of them well enough for a draft.</summary>
    private const int DraftReads = 15;

    /// <summary>A read may be the first template if it reaches over this share of the consensus.</summary>
    private const double LeastReach = 0.97;

    /// <summary>For near copies, whose first alignment has the consensus right.</summary>
    public Layout OfCopies(Layout first) => Place(rows, Summary(rows, first).Likeliest());

    /// <summary>For noisy reads, which correct a template in turns, as in Racon (Vaser and others, 2017).</summary>
    public Layout OfReads(Layout first)
    {
        var summary = Summary(rows, first);

        // A tree's joins can lose a copy of a tandem repeat, which no later turn restores. A read has them all.
        if (TypicalWhole(first, summary) is { } read)
        {
            byte[][] few = Numbers.Spaced(rows, DraftReads);
            summary = Summary(few, Place(few, new Ancestor(read, model)));
        }
        var draft = Place(rows, Template(summary));
        return Place(rows, Template(Summary(rows, draft)));
    }

    private Ancestor Summary(byte[][] own, Layout layout) => Backbone.Summary(row => own[row], layout, model, work);

    /// <summary>The commonest base of each column that enough reads have.</summary>
    private Ancestor Template(Ancestor summary)
    {
        byte Commonest(int column) =>
            model.IsKnown(summary[column])
                ? (byte)(1 << Numbers.Range(Letters.Unknown).MaxBy(letter => summary[column].Bases[letter]))
                : Letters.AnyBase;
        var kept = Numbers.Range(summary.Width).Where(column => summary[column].Presence >= LeastPresence);
        return new Ancestor([.. kept.Select(Commonest)], model);
    }

    /// <summary>The read of median length among those that reach from end to end; null if none does.</summary>
    private byte[]? TypicalWhole(Layout first, Ancestor summary)
    {
        float all = summary.Expected(0, summary.Width);
        bool IsWhole(int row) =>
            first.Rows[row].Span(rows[row].Length) is var (start, end)
            && summary.Expected(0, start) + summary.Expected(end, summary.Width) <= (1 - LeastReach) * all;
        var wholes = Numbers
            .Range(rows.Length)
            .Where(IsWhole)
            .Select(row => rows[row])
            .OrderBy(row => row.Length)
            .ToList();
        return wholes.ElementAtOrDefault(wholes.Count / 2);
    }

    private Layout Place(byte[][] own, Ancestor consensus)
    {
        Ancestor Row(int row) => new(own[row], model);
        using var backbone = new Backbone(consensus, model);
        int[] noRepresentatives = [.. own.Select(_ => Representatives.None)];
        var placed = backbone.Place(noRepresentatives, Row, needsSeeds: false, work);
        var room = SeededPlacer.Room(consensus.Width, placed!, Row, model, work);
        return new Layout(room.Width, room.Rows[1..]).WithoutEmptyColumns();
    }
}
