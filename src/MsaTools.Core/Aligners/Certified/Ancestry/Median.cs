using MsaTools.Aligners.Certified.Star;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>Seeks a string of least summed cost to some others: a Steiner string.</summary>
/// <remarks>See Sankoff, Cedergren and Lapalme (1976).</remarks>
internal sealed class Median(ushort[][] codes, AncestorAlphabet alphabet, Work work)
{
    /// <summary>Single edits are tried only where all of them together take no more cells than this.</summary>
    private const double MostEditCells = 2e8;

    /// <summary>The summed cost of a string's best alignment with each of the others.</summary>
    public long CostOf(ushort[] median)
    {
        long sum = 0;
        new ManyPairs([median, .. codes], alphabet.Costs, work.Inner with { Threads = work.Threads }).Between(
            [0],
            [.. Enumerable.Range(1, codes.Length)],
            (_, _, cost) => Interlocked.Add(ref sum, cost)
        );
        return sum;
    }

    /// <summary>Aligns all with the string and takes each column's best symbol, for as long as that gains.</summary>
    public (ushort[] Median, long Cost) ByVotes(ushort[] median)
    {
        long cost = CostOf(median);
        while (Vote(median) is var voted && CostOf(voted) is var lower && lower < cost)
        {
            median = voted;
            cost = lower;
        }
        return (median, cost);
    }

    /// <summary>Goes on from where votes are stuck, by any one change, insertion or deletion that gains.</summary>
    public (ushort[] Median, long Cost) ByEdits(ushort[] median, long cost)
    {
        ushort[] symbols = alphabet.Candidates(codes.SelectMany(own => own))[..^1];
        double edits = 2.0 * (median.Length + 1) * symbols.Length;
        if (edits * (median.Length + 1) * codes.Sum(own => own.Length + 1.0) > MostEditCells)
        {
            return (median, cost);
        }
        while (Edits(median, symbols).FirstOrDefault(edited => CostOf(edited) < cost) is { } better)
        {
            (median, cost) = ByVotes(better);
        }
        return (median, cost);
    }

    private static IEnumerable<ushort[]> Edits(ushort[] text, ushort[] symbols)
    {
        for (int place = 0; place <= text.Length; place++)
        {
            ushort[] before = text[..place];
            ushort[] after = text[Math.Min(place + 1, text.Length)..];
            yield return [.. before, .. after];
            foreach (ushort symbol in symbols)
            {
                yield return [.. before, symbol, .. after];
                yield return [.. before, symbol, .. text[place..]];
            }
        }
    }

    private ushort[] Vote(ushort[] median)
    {
        var star = TreeConsistent.Align([median, .. codes], alphabet.Costs, [-1, .. codes.Select(_ => 0)], work);
        var profile = Profile.Of(
            [.. codes.Select((own, row) => (own, star.Columns(row + 1), 1f))],
            star.Width,
            alphabet.Costs.Size
        );
        ushort Best(int column)
        {
            var entries = profile[column].ToArray();
            long gaps = codes.Length - entries.Sum(entry => (long)entry.Weight);
            return alphabet
                .Candidates(entries.Select(entry => (ushort)entry.Symbol))
                .MinBy(cell =>
                    (gaps * alphabet.Cost(cell, alphabet.Gap))
                    + entries.Sum(entry => (long)entry.Weight * alphabet.Cost(cell, entry.Symbol))
                );
        }
        return [.. Numbers.Range(star.Width).Select(Best).Where(cell => cell != alphabet.Gap)];
    }
}
