using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>
/// Widens a backbone for what placed sequences have beyond its columns, and aligns those insertions with each other.
/// </summary>
/// <remarks>Slot s lies before the backbone's column s.</remarks>
internal static class InsertionRoom
{
    /// <param name="width">The backbone's columns.</param>
    /// <param name="placed">The matches of each sequence, with the backbone as the first side.</param>
    /// <param name="added">Each sequence, asked for once more.</param>
    /// <param name="model">The model.</param>
    /// <param name="work">How to run.</param>
    /// <returns>A row for the backbone, and then one for each sequence.</returns>
    public static Layout Make(int width, List<Run>[] placed, Func<int, Ancestor> added, BaseModel model, Work work)
    {
        var insertions = work.Map(placed.Length, null, item => Insertions(width, placed[item], added(item)));
        var slots = insertions.SelectMany(own => own).GroupBy(own => own.Slot).OrderBy(slot => slot.Key).ToList();
        var inner = work.Inner;
        int[] room = work.Map(slots.Count, "Aligning insertions", slot => Align([.. slots[slot]], model, inner));
        var widened = new Gaps.Builder();
        for (int slot = 0; slot < slots.Count; slot++)
        {
            widened.Add(slots[slot].Key, room[slot]);
        }
        var backbone = widened.Build();
        int[] places = backbone.Columns(width + 1);
        int total = width + backbone.Total;
        var rows = work.Map(placed.Length, null, item => Row(placed[item], insertions[item], places, total));
        return new Layout(total, [backbone, .. rows]);
    }

    /// <summary>The unmatched stretches of a sequence: where each starts in it, how long it is, and its slot.</summary>
    private static IEnumerable<(int Start, int Length, int Slot)> Unmatched(int width, List<Run> matches, int length)
    {
        Run last = default;
        foreach (var run in matches.Append(new Run(width, length, 0)))
        {
            if (run.Second > last.SecondEnd)
            {
                // An insertion stays next to the match before it, or leads up to the first.
                yield return (last.SecondEnd, run.Second - last.SecondEnd, last.Length > 0 ? last.FirstEnd : run.First);
            }
            last = run;
        }
    }

    private static List<Insertion> Insertions(int width, List<Run> matches, Ancestor own) =>
        [
            .. Unmatched(width, matches, own.Width)
                .Select(stretch => new Insertion(
                    stretch.Slot,
                    stretch.Start,
                    own.Slice(stretch.Start, stretch.Length),
                    new Ends(FreeStart: stretch.Start == 0, FreeEnd: stretch.Start + stretch.Length == own.Width)
                )),
        ];

    /// <summary>Joins the insertions of one slot, longest first, and returns the columns that they take.</summary>
    private static int Align(List<Insertion> insertions, BaseModel model, Work work)
    {
        var alike = insertions
            .GroupBy(own => (own.Ends, Key: own.Content.Sets is { } sets ? Convert.ToBase64String(sets) : (object)own))
            .Select(group => group.ToList())
            .OrderByDescending(group => group[0].Content.Width)
            .ThenBy(group => group[0].Ends.FreeStart)
            .ThenBy(group => group[0].Ends.FreeEnd)
            .ThenBy(group => Convert.ToBase64String(group[0].Content.Sets ?? []), StringComparer.Ordinal)
            .ToList();
        var joined = alike[0][0].Content;
        var ends = alike[0][0].Ends;
        var paths = new Layout[alike.Count];
        for (int next = 1; next < alike.Count; next++)
        {
            var own = alike[next][0];
            var free = new Ends(ends.FreeStart || own.Ends.FreeStart, ends.FreeEnd || own.Ends.FreeEnd);
            (paths[next], float distance) = SeededProfileAligner.Join(joined, own.Content, free, model, work);
            joined = Ancestor.Join(joined, distance / 2, own.Content, distance / 2, paths[next], model);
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

    /// <summary>
    /// A sequence's gaps in the widened alignment, given the place there of each of the backbone's columns.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static Gaps Row(List<Run> matches, List<Insertion> insertions, int[] places, int total)
    {
        var stretches = new List<Run>(matches.Map(places, null));
        foreach (var own in insertions)
        {
            int start = places[own.Slot] - own.Content.Width - own.Gaps.Total;
            var inSlot = new List<Run> { new(0, own.Start, own.Content.Width) };
            stretches.AddRange(
                inSlot.Map(own.Gaps.Columns(own.Content.Width), null).Select(run => run.Shift(start, 0))
            );
        }
        stretches.Sort(static (a, b) => a.Second - b.Second);
        return stretches.ToRow(total);
    }

    private sealed class Insertion(int slot, int start, Ancestor content, Ends ends)
    {
        public int Slot => slot;

        public int Start => start;

        public Ancestor Content => content;

        public Ends Ends => ends;

        /// <summary>Its gaps among the slot's columns, once they are known.</summary>
        public Gaps Gaps { get; set; } = Gaps.None;
    }
}
