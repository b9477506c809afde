namespace MsaTools.Comparison.Distances;

/// <summary>Gathers the pairs whose distance is only a stand-in, from any thread, and warns of them once.</summary>
internal sealed class DoubtfulPairs(IReadOnlyList<Sequence> sequences, DistanceFormula formula)
{
    private readonly Tally _saturated = new();
    private readonly Tally _disjoint = new();

    /// <summary>The stand-in for rows that do not overlap, which is the same for all of them.</summary>
    private double _farthest;

    [MethodImpl(Jit.Inline)]
    public void Note(int first, int second, Reading reading)
    {
        if (reading.Sites == 0 || reading.AreDisjoint)
        {
            _farthest = reading.Distance;
            _disjoint.Add(first, second);
        }
        else if (reading.Distance == DistanceFormula.Saturated && formula.IsModel)
        {
            _saturated.Add(first, second);
        }
    }

    public void Warn(Work work)
    {
        string Listed(Tally tally) =>
            $"{Names.Quote(sequences[tally.Earliest.First].Name)} and "
            + $"{Names.Quote(sequences[tally.Earliest.Second].Name)}"
            + (tally.Count > 1 ? $", like {tally.Count - 1} more pair{(tally.Count > 2 ? "s" : "")}," : "");
        if (_saturated.Count > 0)
        {
            work.Warn(
                MsaWarning.Saturated,
                $"{Listed(_saturated)} are saturated: too far apart for {formula.Method}. "
                    + $"Their distance is given as {DistanceFormula.Saturated.Text()}."
            );
        }
        if (_disjoint.Count > 0)
        {
            work.Warn(
                MsaWarning.NoSharedSites,
                $"{Listed(_disjoint)} have next to no column in which both are known. "
                    + $"Their distance is given as {_farthest.Text()}."
            );
        }
    }

    private sealed class Tally
    {
        private readonly object _lock = new();

        public long Count { get; private set; }

        public (int First, int Second) Earliest { get; private set; }

        public void Add(int first, int second)
        {
            lock (_lock)
            {
                Earliest = Count++ == 0 || (first, second).CompareTo(Earliest) < 0 ? (first, second) : Earliest;
            }
        }
    }
}
