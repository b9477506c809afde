using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Widens a backbone for what placed rows have beyond its columns.</summary>
/// <remarks>Slot s lies before the backbone's column s.</remarks>
internal static class InsertionRoom
{
    /// <param name="width">The backbone's columns.</param>
    /// <param name="placed">The matches of each sequence, with the backbone as the first side.</param>
    /// <param name="length">The length of each.</param>
    /// <param name="arrange">Sets the gaps of one slot's insertions, and returns the columns that they take.</param>
    /// <param name="work">How to run.</param>
    /// <returns>A row for the backbone, and then one for each sequence.</returns>
    public static Layout Make(
        int width,
        List<Run>[] placed,
        Func<int, int> length,
        Func<Insertion[], int> arrange,
        Work work
    )
    {
        var insertions = work.Map(placed.Length, null, item => Unmatched(item, width, placed[item], length(item)));
        var slots = insertions.SelectMany(own => own).GroupBy(own => own.Slot).OrderBy(slot => slot.Key).ToList();
        int[] room = work.Map(slots.Count, "Aligning insertions", slot => arrange([.. slots[slot]]));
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

    /// <summary>Lays insertions over each other unaligned, each beside the rest of its row.</summary>
    public static int Stack(Insertion[] insertions)
    {
        int room = insertions.Max(own => own.Length);
        foreach (var own in insertions)
        {
            own.Gaps = new Gaps.Builder().Add(own.Ends.FreeStart ? 0 : own.Length, room - own.Length).Build();
        }
        return room;
    }

    public static List<Insertion> Unmatched(int item, int width, List<Run> matches, int length)
    {
        var insertions = new List<Insertion>();
        Run last = default;
        foreach (var run in matches.Append(new Run(width, length, 0)))
        {
            if (run.Second > last.SecondEnd)
            {
                // An insertion stays next to the match before it, or leads up to the first.
                int slot = last.Length > 0 ? last.FirstEnd : run.First;
                var ends = new Ends(last.SecondEnd == 0, run.Second == length);
                insertions.Add(new Insertion(item, slot, last.SecondEnd, run.Second - last.SecondEnd, ends));
            }
            last = run;
        }
        return insertions;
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
            int start = places[own.Slot] - own.Length - own.Gaps.Total;
            var inSlot = new List<Run> { new(0, own.Start, own.Length) };
            stretches.AddRange(inSlot.Map(own.Gaps.Columns(own.Length), null).Select(run => run.Shift(start, 0)));
        }
        stretches.Sort(static (a, b) => a.Second - b.Second);
        return stretches.ToRow(total);
    }

    /// <summary>A stretch of one placed row that matches no column.</summary>
    internal sealed record Insertion(int Item, int Slot, int Start, int Length, Ends Ends)
    {
        /// <summary>Its gaps among the slot's columns, once they are known.</summary>
        public Gaps Gaps { get; set; } = Gaps.None;
    }
}
