using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Places DNA or RNA by joins between seeds.</summary>
/// <remarks>
/// Rows are encoded when their turn comes, so that many genomes take little more memory than their text.
/// </remarks>
internal sealed class SeededPlacer(IReadOnlyList<Sequence> sequences, EvolutionParameters parameters, Work work)
    : IPlacer
{
    /// <summary>Enough rows to know the frequencies of the bases.</summary>
    private const int SampledRows = 20;

    /// <summary>Each row's sets of bases, if they know their phases.</summary>
    public byte[][]? Phased { get; init; }

    private readonly BaseModel _model = new(sequences.Take(SampledRows).Select(Letters.Sets), parameters);

    /// <summary>Widens a backbone for placed sequences, and aligns their insertions with each other.</summary>
    public static Layout Room(int width, List<Run>[] placed, Func<int, Ancestor> added, BaseModel model, Work work)
    {
        var inner = work.Inner;
        var contents = work.Map(placed.Length, null, item =>
        {
            var own = added(item);
            var stretches = InsertionRoom.Unmatched(item, width, placed[item], own.Width);
            return (
                own.Width,
                Slices: stretches.ToDictionary(part => part.Start, part => own.Slice(part.Start, part.Length))
            );
        });
        return InsertionRoom.Make(
            width,
            placed,
            item => contents[item].Width,
            slot => Joined(slot, own => contents[own.Item].Slices[own.Start], model, inner),
            work
        );
    }

    public Layout[] Paths(AlignedGroup backbone, AlignedGroup[] parts) =>
        [
            .. Place(backbone, parts, needsSeeds: false)
                .Zip(parts, (matches, part) => matches!.ToPath(backbone.Layout.Width, part.Layout.Width)),
        ];

    /// <remarks>
    /// One that no seed places waits while the others lengthen the alignment, so that a chain of reads grows.
    /// </remarks>
    public (AlignedGroup All, Gaps Gained) Add(AlignedGroup backbone, AlignedGroup[] added)
    {
        const int LeastGrowth = 20;
        var gained = Gaps.None;
        for (bool mayGrow = true; added.Length > 0; )
        {
            var placed = Place(backbone, added, needsSeeds: mayGrow);
            AlignedGroup[] taken = [.. added.Where((_, part) => placed[part] is not null)];
            added = [.. added.Where((_, part) => placed[part] is null)];
            var room = Room(
                backbone.Layout.Width,
                [.. placed.OfType<List<Run>>()],
                part => Summary(taken[part]),
                _model,
                work
            );
            backbone = backbone.Beside(taken, room);
            gained = gained.Within(room.Rows[0]);
            mayGrow = room.Rows[0].Total >= LeastGrowth;
        }
        return (backbone, gained);
    }

    /// <summary>Joins the insertions of one slot, longest first, and returns the columns that they take.</summary>
    private static int Joined(
        InsertionRoom.Insertion[] insertions,
        Func<InsertionRoom.Insertion, Ancestor> content,
        BaseModel model,
        Work work
    )
    {
        string? Key(InsertionRoom.Insertion own) => content(own).Sets is { } sets ? Convert.ToBase64String(sets) : null;

        var alike = insertions
            .GroupBy(own => (own.Ends, Key: Key(own) ?? (object)own))
            .Select(group => group.ToList())
            .OrderBy(group => (-group[0].Length, group[0].Ends.FreeStart, group[0].Ends.FreeEnd))
            .ThenBy(group => Key(group[0]), StringComparer.Ordinal)
            .ToList();
        var joined = content(alike[0][0]);
        var ends = alike[0][0].Ends;
        var paths = new Layout[alike.Count];
        for (int next = 1; next < alike.Count; next++)
        {
            var own = alike[next][0];
            var free = new Ends(ends.FreeStart || own.Ends.FreeStart, ends.FreeEnd || own.Ends.FreeEnd);
            (paths[next], float distance) = SeededProfileAligner.Join(joined, content(own), free, model, work);
            joined = Ancestor.Join(joined, distance / 2, content(own), distance / 2, paths[next], model);
            ends = new Ends(ends.FreeStart && own.Ends.FreeStart, ends.FreeEnd && own.Ends.FreeEnd);
        }

        var spread = Gaps.None;
        for (int next = alike.Count - 1; next >= 0; next--)
        {
            var gaps = next > 0 ? paths[next].Rows[1].Within(spread) : spread;
            alike[next].ForEach(own => own.Gaps = gaps);
            spread = next > 0 ? paths[next].Rows[0].Within(spread) : spread;
        }
        return joined.Width;
    }

    private List<Run>?[] Place(AlignedGroup backbone, AlignedGroup[] parts, bool needsSeeds)
    {
        var rows =
            backbone.Rows.Length > 1
                ? new Representatives([.. backbone.Rows.Select(row => sequences[row])], LetterCode.Bases, work)
                : null;
        int[] nearest = work.Map(parts.Length, "Finding the nearest rows", part =>
            rows is not null && parts[part].Rows is [int row]
                ? rows.Of(sequences[row], KmerIndex.Proof)
                : Representatives.None
        );
        using var target = new Backbone(row => Sets(backbone.Rows[row]), backbone.Layout, _model, work);
        return target.Place(nearest, part => Summary(parts[part]), needsSeeds, work);
    }

    private byte[] Sets(int row) => Phased?[row] ?? Letters.Sets(sequences[row]);

    private Ancestor Summary(AlignedGroup group) =>
        Backbone.Summary(row => Sets(group.Rows[row]), group.Layout, _model, work);
}
