using MsaTools.Binding;

namespace MsaTools.Commands;

/// <summary>Gathers the pairs that Get-PairwiseDistance streams, into one matrix for each source.</summary>
internal sealed class PairCollector
{
    private readonly List<PairDistance> _pairs = [];

    public bool TryAdd(object? item)
    {
        if (Rehydration.Pair(item) is not { } pair)
        {
            return false;
        }

        _pairs.Add(pair);
        return true;
    }

    public IEnumerable<DistanceMatrix> Matrices(Work work) =>
        _pairs.GroupBy(pair => pair.Source).Select(pairs => DistanceMatrix.FromPairs([.. pairs], work));
}
