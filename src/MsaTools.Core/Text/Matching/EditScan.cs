using System.Buffers;
using MsaTools.Comparison.Distances;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>Finds a text's nearest candidates by edit distance, in one pass over them. Threads may share it.</summary>
internal sealed class EditScan
{
    private readonly ushort[][] _codes;
    private readonly Dictionary<int, ushort> _codeOf;
    private readonly PackedTexts _packed;

    /// <summary>The candidate at each place of the packed ones, and where each length ends among them.</summary>
    private readonly int[] _atPlace;
    private readonly (int Length, int End)[] _lengths;
    private readonly int[] _unpacked;

    public EditScan(IReadOnlyList<string> candidates, Work work)
    {
        var set = TextSearch.Encode(candidates);
        _codes = set.Codes;
        int symbols = candidates.Count == 0 ? 0 : set.Costs.Size;
        _codeOf = Enumerable.Range(0, symbols).ToDictionary(set.SymbolOf, code => (ushort)code);
        int[] brief = [.. Enumerable.Range(0, set.Count).Where(text => _codes[text].Length <= PackedTexts.Longest)];
        brief = PackedTexts.Suits(Array.ConvertAll(brief, text => _codes[text]), symbols) ? brief : [];
        _packed = new PackedTexts(Array.ConvertAll(brief, text => _codes[text]), symbols, work);
        _atPlace = Array.ConvertAll(_packed.Order, text => brief[text]);
        _unpacked = [.. Enumerable.Range(0, set.Count).Except(brief)];
        int end = 0;
        _lengths = [.. _atPlace.GroupBy(text => _codes[text].Length).Select(same => (same.Key, end += same.Count()))];
    }

    /// <summary>Offers each candidate that meets the rule, and may be among the best.</summary>
    [MethodImpl(Jit.Hot)]
    public void Search(string text, MatchRule rule, Best best, Work work)
    {
        ushort[] query = Array.ConvertAll(Symbols.Of(Phrase.Composed(text)), symbol =>
            _codeOf.GetValueOrDefault(ScoringScheme.UnitCost.Fold(symbol), (ushort)_codeOf.Count)
        );

        // A little more than the similarity allows, so that its rounding excludes nothing.
        const double Leeway = 1e-6;
        int MostEdits(int longer) =>
            Math.Min(
                rule.MaxDistance ?? longer,
                (int)(((1 - Math.Max(rule.MinSimilarity, best.Least)) * longer) + Leeway)
            );
        void Offer(int candidate, int edits)
        {
            int longer = Math.Max(query.Length, _codes[candidate].Length);
            double similarity = PairDistance.Share(edits, longer);
            if (edits <= MostEdits(longer) && similarity >= rule.MinSimilarity)
            {
                best.Offer(candidate, similarity);
            }
        }
        bool isBrief = query.Length <= PackedTexts.LongestQuery;
        if (isBrief)
        {
            byte[] distances = ArrayPool<byte>.Shared.Rent(_atPlace.Length);
            _packed.Measure(query, distances.AsSpan(0, _atPlace.Length));
            int place = 0;
            foreach (var (length, end) in _lengths)
            {
                int longer = Math.Max(length, query.Length);
                int Next() =>
                    distances.AsSpan(place..end).IndexOfAnyInRange((byte)0, (byte)Math.Min(longer, MostEdits(longer)));
                for (int skipped; (skipped = Next()) >= 0; place++)
                {
                    place += skipped;
                    Offer(_atPlace[place], distances[place]);
                }
                place = end;
            }
            ArrayPool<byte>.Shared.Return(distances);
        }
        foreach (int candidate in isBrief ? _unpacked : Numbers.Range(_codes.Length))
        {
            work.ThrowIfStopped();
            int longer = Math.Max(query.Length, _codes[candidate].Length);
            Offer(candidate, FewEdits.Between(query, _codes[candidate], Math.Min(longer, MostEdits(longer))));
        }
    }
}
