using System.Runtime.InteropServices;
using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Aligners.Heuristic.Joining;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>
/// The bound for whole rows: every pair is solved from end to end, free to cross any border, under the penalties that
/// the stretches have found.
/// </summary>
/// <remarks>
/// A stretch's floor is how much the pairs' cheapest prefixes grow across it. So the floors add up to the bound, and
/// those of any run of stretches bound that run alone.
/// </remarks>
internal static class BoundSweep
{
    /// <param name="partition">The stretches.</param>
    /// <param name="rewards">
    /// For each stretch, what a pair gains for each firm column that it does not keep, in fine parts.
    /// </param>
    /// <param name="work">How to run.</param>
    public static (Int128[] Floors, long Effort) Run(Partition partition, long[] rewards, Work work)
    {
        var whole = partition.Whole;
        var layout = partition.Layout;
        StretchPenalties[] stretches =
        [
            .. partition.Stretches.Select((stretch, index) => new StretchPenalties(stretch, rewards[index])),
        ];
        using var sweeps = new PerWorker<PenalizedSweep>(work, () => new(whole.Fine, work.Inner));
        var floors = new Int128[stretches.Length];
        work.For(whole.Count, null, (first, worker) =>
        {
            var own = SweepPairs(whole, layout, stretches, first, sweeps[worker]);
            lock (floors)
            {
                for (int index = 0; index < floors.Length; index++)
                {
                    floors[index] += own[index];
                }
            }
        });
        long marks = (long)whole.Count * whole.Count * stretches.Length;
        return (floors, marks + sweeps.Made.Sum(sweep => sweep.Cells));
    }

    /// <summary>The floors from the pairs of one row with all later ones.</summary>
    [MethodImpl(Jit.Hot)]
    private static Int128[] SweepPairs(
        PairSum whole,
        Layout layout,
        StretchPenalties[] stretches,
        int first,
        PenalizedSweep sweep
    )
    {
        var floors = new Int128[stretches.Length];
        var marks = new Cell[stretches.Length];
        var costs = new long[stretches.Length];
        List<ResiduePenalty> penalties = [];
        for (int second = first + 1; second < whole.Count; second++)
        {
            var pair = whole.Pair(first, second);
            long limit = pair.Cost(layout.Rows[first], layout.Rows[second]) * whole.Fine;
            penalties.Clear();
            for (int index = 0; index < stretches.Length; index++)
            {
                limit += stretches[index].AddTo(penalties, first, second);
                marks[index] = new Cell(stretches[index].Window.Ends[first], stretches[index].Window.Ends[second]);
            }
            sweep.Run(pair, CollectionsMarshal.AsSpan(penalties), limit, marks, costs);
            for (int index = 0; index < floors.Length; index++)
            {
                floors[index] += (Int128)pair.Weight * (costs[index] - (index == 0 ? 0 : costs[index - 1]));
            }
        }
        return floors;
    }

    /// <summary>A stretch's penalties for each ordered pair of its groups, summed when first needed.</summary>
    private sealed class StretchPenalties(Stretch stretch, long reward)
    {
        private readonly int[][] _columns =
            stretch.Penalties is null && reward == 0 ? [] : ResidueColumns.Of(stretch.Merged).Columns;
        private readonly Summed?[] _summed = new Summed?[
            stretch.Penalties is null && reward == 0 ? 0 : stretch.Sum.Count * stretch.Sum.Count
        ];

        private readonly int[] _rewarded = reward == 0 ? [] : stretch.FirmColumns;

        public Window Window { get; } = stretch.Window;

        /// <summary>Adds those of two whole rows, and returns what their present path pays.</summary>
        [MethodImpl(Jit.Hot)]
        public long AddTo(List<ResiduePenalty> penalties, int first, int second)
        {
            if (_summed.Length == 0)
            {
                return 0;
            }
            int a = Window.GroupOf[first];
            int b = Window.GroupOf[second];
            var summed = _summed[(a * _columns.Length) + b] ??= Sum(a, b);
            foreach (var penalty in summed.Penalties)
            {
                penalties.Add(penalty.Shifted(Window.Starts[first], Window.Starts[second]));
            }
            return summed.Paid;
        }

        private Summed Sum(int a, int b)
        {
            var found =
                a == b ? null : stretch.Penalties?[Numbers.PairIndex(Math.Min(a, b), Math.Max(a, b), _columns.Length)];
            var rewards = _rewarded.SelectMany(column =>
                Rewards(Array.BinarySearch(_columns[a], column), Array.BinarySearch(_columns[b], column))
            );
            OrderPenalty[] all = [.. Array.ConvertAll(found ?? [], own => a < b ? own : own.Transposed), .. rewards];
            var penalties = PairPenalties.ByResidue(all);
            return new Summed(penalties, PairPenalties.Paid(penalties, Places.Of(_columns[a], _columns[b])));
        }

        private OrderPenalty[] Rewards(int first, int second) =>
            [new(first, second, IsFirstEarlier: true, -reward), new(first, second, IsFirstEarlier: false, -reward)];

        private sealed record Summed(ResiduePenalty[] Penalties, long Paid);
    }
}
